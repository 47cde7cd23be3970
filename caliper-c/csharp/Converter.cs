using System;
using static Caliper.Native;

namespace Caliper
{
    /// <summary>A conversion that is worked out once, and gives the nearest float for each value.</summary>
    public sealed class Converter : IDisposable
    {
        readonly ConverterHandle handle;

        /// <summary>The conversion between two units. It keeps the bridges that a system has now.</summary>
        public Converter(string from, string to, MeasurementSystem system = null) =>
            Check(caliper_converter_new(MeasurementSystem.HandleOf(system), Encode(from, nameof(from)), Encode(to, nameof(to)), out handle));

        /// <summary>Converts one value between two built-in units. It throws if a finite value has no finite result.</summary>
        public static double Convert(double value, string from, string to)
        {
            Check(caliper_convert(value, Encode(from, nameof(from)), Encode(to, nameof(to)), out double result));
            return result;
        }

        /// <summary>Converts one value. What overflows becomes an infinity.</summary>
        public double Convert(double value)
        {
            Check(caliper_converter_apply(handle, ref value, out double result, (UIntPtr)1));
            return result;
        }

        /// <summary>Converts into a new array.</summary>
        public double[] Convert(double[] values)
        {
            var results = new double[NotNull(values, nameof(values)).Length];
            Check(caliper_converter_apply(handle, values, results, (UIntPtr)values.Length));
            return results;
        }

        /// <summary>Converts into a new array.</summary>
        public float[] Convert(float[] values)
        {
            var results = new float[NotNull(values, nameof(values)).Length];
            Check(caliper_converter_apply_float(handle, values, results, (UIntPtr)values.Length));
            return results;
        }

        /// <summary>Frees it now, and not when the garbage collector comes to it.</summary>
        public void Dispose() => handle.Dispose();
    }
}
