using System;
using static Caliper.Native;

namespace Caliper
{
    /// <summary>How a unit is written.</summary>
    public enum Style
    {
        /// <summary>m/s²</summary>
        Unicode = 0,
        /// <summary>m/s^2</summary>
        Ascii = 1,
        /// <summary>metre per second squared</summary>
        Words = 2,
        /// <summary>For LaTeX's math mode. It does not parse back.</summary>
        Latex = 3,
    }

    /// <summary>A unit of measure, such as km/h. Units are equal when they have the same size and meaning.</summary>
    public sealed class Unit : IEquatable<Unit>
    {
        internal readonly UnitHandle Handle;

        internal Unit(UnitHandle handle) => Handle = handle;

        /// <summary>What the unit measures, such as "density", or null if that has no name.</summary>
        public string Type
        {
            get
            {
                string name = Text((byte[] buffer, UIntPtr size, out UIntPtr length) => caliper_unit_type(Handle, buffer, size, out length));
                return name == "" ? null : name;
            }
        }

        /// <summary>The base units that have the same dimension: "kg·m/s²" for the newton.</summary>
        public string BaseSymbol =>
            Text((byte[] buffer, UIntPtr size, out UIntPtr length) => caliper_unit_base_symbol(Handle, buffer, size, out length));

        /// <summary>Reads a unit, knowing the custom units of a system too.</summary>
        public static Unit Parse(string text, MeasurementSystem system = null)
        {
            Check(caliper_unit_parse(MeasurementSystem.HandleOf(system), Encode(text, nameof(text)), out UnitHandle result));
            return new Unit(result);
        }

        /// <summary>Reads a unit, or returns false.</summary>
        public static bool TryParse(string text, out Unit unit, MeasurementSystem system = null) =>
            (unit = CaliperException.Try(text, () => Parse(text, system))) != null;

        /// <summary>So many of the unit.</summary>
        public static Quantity operator *(double value, Unit unit) => new Quantity(value, unit);

        /// <summary>Whether the two have the same size and meaning.</summary>
        public static bool operator ==(Unit left, Unit right) => Equals(left, right);

        /// <summary>Whether the two differ in size or meaning.</summary>
        public static bool operator !=(Unit left, Unit right) => !Equals(left, right);

        /// <inheritdoc/>
        public bool Equals(Unit other)
        {
            if (ReferenceEquals(other, null)) return false;
            Check(caliper_unit_equal(Handle, other.Handle, out int result));
            return result != 0;
        }

        /// <inheritdoc/>
        public override bool Equals(object other) => Equals(other as Unit);

        /// <summary>Units of one dimension share it.</summary>
        public override int GetHashCode()
        {
            // Equal dimensions may list their currencies in any order.
            int sum = 0;
            foreach (char character in BaseSymbol) sum += character;
            return sum;
        }

        /// <summary>The unit in a style.</summary>
        public string ToString(Style style) =>
            Text((byte[] buffer, UIntPtr size, out UIntPtr length) => caliper_unit_format(Handle, style, buffer, size, out length));

        /// <inheritdoc/>
        public override string ToString() => ToString(Style.Unicode);
    }
}
