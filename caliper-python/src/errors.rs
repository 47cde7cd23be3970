//! The library's errors as exceptions.

use caliper::ErrorKind;
use pyo3::create_exception;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

create_exception!(caliper, CaliperError, PyValueError, "Any refusal by Caliper.");

macro_rules! exceptions {
    ($($kind:ident => $Exception:ident $doc:literal,)*) => {
        $(create_exception!(caliper, $Exception, CaliperError, $doc);)*

        pub fn add_to(module: &Bound<'_, PyModule>) -> PyResult<()> {
            module.add("CaliperError", module.py().get_type::<CaliperError>())?;
            $(module.add(stringify!($Exception), module.py().get_type::<$Exception>())?;)*
            Ok(())
        }

        pub fn exception(kind: ErrorKind, message: String) -> PyErr {
            match kind {
                $(ErrorKind::$kind => $Exception::new_err(message),)*
                _ => CaliperError::new_err(message),
            }
        }
    };
}

exceptions! {
    Syntax => UnitSyntaxError "The text breaks the grammar.",
    UnknownUnit => UnknownUnitError "No unit, type or constant has this name.",
    Ambiguous => AmbiguousUnitError "The text has more than one likely meaning.",
    Incompatible => IncompatibleUnitsError "The units measure different things.",
    InvalidOperation => InvalidOperationError "The operation has no meaning, such as adding two temperatures.",
    OutOfRange => OutOfRangeError "A number, an exponent or a text is past a limit.",
    InvalidDefinition => DefinitionError "A custom unit, a bridge or a file of them breaks a rule.",
}

pub trait OrRaise<T> {
    fn or_raise(self) -> PyResult<T>;
}

impl<T> OrRaise<T> for Result<T, caliper::Error> {
    fn or_raise(self) -> PyResult<T> {
        self.map_err(|error| exception(error.kind(), error.to_string()))
    }
}
