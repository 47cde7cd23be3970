using System;

namespace Caliper
{
    /// <summary>Why Caliper refused. A later release may add kinds.</summary>
    public enum ErrorKind
    {
        /// <summary>The text is no unit, quantity or question.</summary>
        Syntax = 1,
        /// <summary>No unit or constant has this name.</summary>
        UnknownUnit = 2,
        /// <summary>The text has more than one likely meaning.</summary>
        Ambiguous = 3,
        /// <summary>The units measure different things.</summary>
        Incompatible = 4,
        /// <summary>The operation has no meaning, such as adding two temperatures.</summary>
        InvalidOperation = 5,
        /// <summary>A number, an exponent or a text is past a limit.</summary>
        OutOfRange = 6,
        /// <summary>A custom unit, a bridge or a file of them breaks a rule.</summary>
        InvalidDefinition = 7,
        /// <summary>Another argument breaks a rule.</summary>
        BadArgument = 11,
        /// <summary>A fault in Caliper itself.</summary>
        Internal = 12,
    }

    /// <summary>Any refusal by Caliper.</summary>
    public sealed class CaliperException : Exception
    {
        internal CaliperException(ErrorKind kind, string message) : base(message) => Kind = kind;

        /// <summary>The sort of cause.</summary>
        public ErrorKind Kind { get; }

        /// <summary>The result, or null for a refusal.</summary>
        internal static T Try<T>(string text, Func<T> parse) where T : class
        {
            try
            {
                return text == null ? null : parse();
            }
            catch (Exception error) when (error is CaliperException || error is ArgumentException)
            {
                return null;
            }
        }
    }
}
