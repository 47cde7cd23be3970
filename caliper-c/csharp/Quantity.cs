using System;
using static Caliper.Native;

namespace Caliper
{
    /// <summary>An amount with its unit. It never changes, and the garbage collector frees it.</summary>
    public sealed class Quantity : IEquatable<Quantity>, IComparable<Quantity>, IComparable, IFormattable
    {
        static readonly Unit One = Unit.Parse("1");

        readonly QuantityHandle handle;

        delegate int Operation(QuantityHandle left, QuantityHandle right, out QuantityHandle result);

        /// <summary>So many of a unit.</summary>
        public Quantity(double value, Unit unit) =>
            Check(caliper_quantity_new(value, NotNull(unit, nameof(unit)).Handle, out handle));

        /// <summary>So many of a built-in unit, such as "km/h".</summary>
        public Quantity(double value, string unit) : this(value, Unit.Parse(NotNull(unit, nameof(unit)))) { }

        /// <summary>Takes what a call gave. C# evaluates the status first, and the result after it.</summary>
        internal Quantity(int status, QuantityHandle result)
        {
            Check(status);
            handle = result;
        }

        /// <summary>The amount, in the quantity's own unit.</summary>
        public double Value
        {
            get
            {
                Check(caliper_quantity_value(handle, out double result));
                return result;
            }
        }

        /// <summary>The unit.</summary>
        public Unit Unit
        {
            get
            {
                Check(caliper_quantity_unit(handle, out UnitHandle result));
                return new Unit(result);
            }
        }

        /// <summary>Reads a quantity such as "60 mph". The culture has no say, so "1.234" is always a decimal.</summary>
        public static Quantity Parse(string text, MeasurementSystem system = null)
        {
            byte[] bytes = Encode(text, nameof(text));
            return new Quantity(caliper_quantity_parse(MeasurementSystem.HandleOf(system), bytes, out QuantityHandle result), result);
        }

        /// <summary>Reads a quantity, or returns false.</summary>
        public static bool TryParse(string text, out Quantity quantity, MeasurementSystem system = null) =>
            (quantity = CaliperException.Try(text, () => Parse(text, system))) != null;

        /// <summary>A physical constant, by its symbol or its name, such as "c" or "electron mass".</summary>
        public static Quantity Constant(string name) =>
            new Quantity(caliper_constant(Encode(name, nameof(name)), out QuantityHandle result), result);

        /// <summary>The same quantity in another unit, to the nearest double. It may cross the bridges of a system.</summary>
        public Quantity To(Unit unit, MeasurementSystem system = null)
        {
            UnitHandle target = NotNull(unit, nameof(unit)).Handle;
            return new Quantity(caliper_quantity_convert(MeasurementSystem.HandleOf(system), handle, target, out QuantityHandle result), result);
        }

        /// <summary>The same, for a unit as text.</summary>
        public Quantity To(string unit, MeasurementSystem system = null) =>
            To(Unit.Parse(NotNull(unit, nameof(unit)), system), system);

        /// <summary>A whole power. That of -1 is the reciprocal.</summary>
        public Quantity Pow(int exponent) => new Quantity(caliper_quantity_power(handle, exponent, out QuantityHandle result), result);

        /// <summary>The root of a degree from 1 up.</summary>
        public Quantity Root(int degree) => new Quantity(caliper_quantity_root(handle, degree, out QuantityHandle result), result);

        /// <summary>The same quantity with a shorter unit: N·m as J.</summary>
        public Quantity Simplify() => new Quantity(caliper_quantity_simplify(handle, out QuantityHandle result), result);

        /// <summary>The same quantity with each radian counted as 1.</summary>
        public Quantity WithoutAngle() => new Quantity(caliper_quantity_without_angle(handle, out QuantityHandle result), result);

        /// <summary>Whole numbers of the larger units and a rest in the last: 74 in over ft and in is 6 ft and 2 in.</summary>
        public Quantity[] Split(params Unit[] units)
        {
            Unit[] kept = Array.ConvertAll(NotNull(units, nameof(units)), unit => NotNull(unit, nameof(units)));
            IntPtr[] pointers = Array.ConvertAll(kept, unit => unit.Handle.DangerousGetHandle());
            var amounts = new double[kept.Length];
            // Nothing can dispose of a unit, and `kept` is used below, so none is freed meanwhile.
            Check(caliper_quantity_split(handle, pointers, amounts, (UIntPtr)kept.Length));
            var parts = new Quantity[kept.Length];
            for (int at = 0; at < kept.Length; at++) parts[at] = amounts[at] * kept[at];
            return parts;
        }

        static Quantity Apply(Operation operation, Quantity left, Quantity right) =>
            new Quantity(operation(NotNull(left, nameof(left)).handle, NotNull(right, nameof(right)).handle, out QuantityHandle result), result);

        /// <summary>The sum, in the left unit.</summary>
        public static Quantity operator +(Quantity left, Quantity right) => Apply(caliper_quantity_add, left, right);

        /// <summary>The difference.</summary>
        public static Quantity operator -(Quantity left, Quantity right) => Apply(caliper_quantity_subtract, left, right);

        /// <summary>The product.</summary>
        public static Quantity operator *(Quantity left, Quantity right) => Apply(caliper_quantity_multiply, left, right);

        /// <summary>The quotient.</summary>
        public static Quantity operator /(Quantity left, Quantity right) => Apply(caliper_quantity_divide, left, right);

        /// <summary>A multiple.</summary>
        public static Quantity operator *(double left, Quantity right) => left * One * right;

        /// <summary>A multiple.</summary>
        public static Quantity operator *(Quantity left, double right) => left * (right * One);

        /// <summary>A fraction.</summary>
        public static Quantity operator /(Quantity left, double right) => left / (right * One);

        /// <summary>A multiple of the reciprocal.</summary>
        public static Quantity operator /(double left, Quantity right) => left * One / right;

        /// <summary>The opposite.</summary>
        public static Quantity operator -(Quantity quantity) => -1 * NotNull(quantity, nameof(quantity));

        /// <summary>The amount of a pure number. It throws for any other quantity.</summary>
        public static explicit operator double(Quantity quantity) => NotNull(quantity, nameof(quantity)).To(One).Value;

        /// <summary>The order, or null for NaN. It throws for units that do not convert.</summary>
        static int? Order(Quantity left, Quantity right)
        {
            int status = caliper_quantity_compare(NotNull(left, nameof(left)).handle, NotNull(right, nameof(right)).handle, out int result);
            if (status == (int)ErrorKind.InvalidOperation && (double.IsNaN(left.Value) || double.IsNaN(right.Value))) return null;
            Check(status);
            return result;
        }

        /// <summary>Whether the left is less. It throws for units that do not convert.</summary>
        public static bool operator <(Quantity left, Quantity right) => Order(left, right) < 0 && left != right;

        /// <summary>Whether the left is no more. It throws for units that do not convert.</summary>
        public static bool operator <=(Quantity left, Quantity right) => Order(left, right) <= 0 || left == right;

        /// <summary>Whether the left is more. It throws for units that do not convert.</summary>
        public static bool operator >(Quantity left, Quantity right) => Order(left, right) > 0 && left != right;

        /// <summary>Whether the left is no less. It throws for units that do not convert.</summary>
        public static bool operator >=(Quantity left, Quantity right) => Order(left, right) >= 0 || left == right;

        /// <summary>Whether either converts to the other.</summary>
        public static bool operator ==(Quantity left, Quantity right) =>
            left?.IsSame(right) ?? ReferenceEquals(right, null);

        /// <summary>Whether neither converts to the other.</summary>
        public static bool operator !=(Quantity left, Quantity right) => !(left == right);

        /// <summary>
        /// A transitive order, for sorting, in which a conversion that had to round is a little less or more than its source. Null
        /// comes first, and then NaN, as with doubles. It throws for units that do not convert.
        /// </summary>
        public int CompareTo(Quantity other) => ReferenceEquals(other, null) ? 1 : Order(this, other) ?? Value.CompareTo(other.Value);

        int IComparable.CompareTo(object other) => CompareTo((Quantity)other);

        bool IsSame(Quantity other)
        {
            if (ReferenceEquals(other, null)) return false;
            Check(caliper_quantity_equal(handle, other.handle, out int result));
            return result != 0;
        }

        /// <summary>A quantity equals its own conversions. As with doubles, NaN equals NaN here, and not by the operator.</summary>
        public bool Equals(Quantity other) =>
            IsSame(other) || !ReferenceEquals(other, null) && double.IsNaN(Value) && double.IsNaN(other.Value) && Unit == other.Unit;

        /// <inheritdoc/>
        public override bool Equals(object other) => Equals(other as Quantity);

        /// <summary>Quantities of one dimension share it, since equal ones may round differently. So they make slow keys.</summary>
        public override int GetHashCode() => WithoutAngle().Unit.GetHashCode();

        /// <summary>The quantity in a style, with the digits that it takes to read back the same.</summary>
        public string ToString(Style style) =>
            Text((byte[] buffer, UIntPtr size, out UIntPtr length) => caliper_quantity_format(handle, style, buffer, size, out length));

        /// <summary>The amount as a double is formatted, and then the unit. With no format, it is the text that parses back.</summary>
        public string ToString(string format, IFormatProvider provider = null)
        {
            if (string.IsNullOrEmpty(format)) return ToString();
            if ("PpCc".IndexOf(format[0]) >= 0 || format.IndexOfAny(new[] { '%', '‰' }) >= 0)
                throw new FormatException("This format has a unit of its own. Convert the quantity to % or to a currency instead.");
            // A stand-in of one digit brings the unit with the space before it, if it takes one.
            return Value.ToString(format, provider) + (2 * Unit).ToString().Substring(1);
        }

        /// <inheritdoc/>
        public override string ToString() => ToString(Style.Unicode);
    }
}
