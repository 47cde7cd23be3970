using System;
using System.Runtime.InteropServices;
using System.Text;

namespace Caliper
{
    /// <summary>The functions of caliper.h, and the crossing of text and errors.</summary>
    internal static class Native
    {
        const string Library = "caliper_c";
        const CallingConvention C = CallingConvention.Cdecl;
        const int ShortBuffer = 10;

        // It throws on a lone surrogate, where the default would put another character in its place.
        static readonly UTF8Encoding Utf8 = new UTF8Encoding(false, true);

        internal delegate int Writer(byte[] buffer, UIntPtr size, out UIntPtr length);

        /// <summary>It must follow its call on the same thread, which has the message.</summary>
        internal static void Check(int status)
        {
            if (status == 0) return;
            IntPtr message = caliper_error_message();
            int length = 0;
            while (Marshal.ReadByte(message, length) != 0) length++;
            var bytes = new byte[length];
            Marshal.Copy(message, bytes, 0, length);
            throw new CaliperException((ErrorKind)status, Utf8.GetString(bytes));
        }

        internal static byte[] Encode(string text, string name)
        {
            if (NotNull(text, name).IndexOf('\0') >= 0) throw new ArgumentException("The text has a zero character.", name);
            return Utf8.GetBytes(text + "\0");
        }

        internal static string Text(Writer write)
        {
            var buffer = new byte[128];
            int status;
            UIntPtr length;
            // Another thread may make a system's text longer meanwhile.
            while ((status = write(buffer, (UIntPtr)buffer.Length, out length)) == ShortBuffer) buffer = new byte[(int)length + 1];
            Check(status);
            return Utf8.GetString(buffer, 0, (int)length);
        }

        internal static T NotNull<T>(T value, string name) where T : class => value ?? throw new ArgumentNullException(name);

        [DllImport(Library, CallingConvention = C)]
        internal static extern IntPtr caliper_error_message();
        [DllImport(Library, CallingConvention = C)]
        internal static extern int caliper_convert(double value, byte[] from, byte[] to, out double result);
        [DllImport(Library, CallingConvention = C)]
        internal static extern int caliper_converter_new(SystemHandle system, byte[] from, byte[] to, out ConverterHandle result);
        [DllImport(Library, CallingConvention = C)]
        internal static extern int caliper_converter_apply(ConverterHandle converter, double[] values, [Out] double[] results, UIntPtr count);
        [DllImport(Library, CallingConvention = C)]
        internal static extern int caliper_converter_apply(ConverterHandle converter, ref double value, out double result, UIntPtr count);
        [DllImport(Library, CallingConvention = C)]
        internal static extern int caliper_converter_apply_float(ConverterHandle converter, float[] values, [Out] float[] results, UIntPtr count);
        [DllImport(Library, CallingConvention = C)]
        internal static extern void caliper_converter_free(IntPtr converter);
        [DllImport(Library, CallingConvention = C)]
        internal static extern int caliper_unit_parse(SystemHandle system, byte[] text, out UnitHandle result);
        [DllImport(Library, CallingConvention = C)]
        internal static extern int caliper_unit_format(UnitHandle unit, Style style, [Out] byte[] buffer, UIntPtr size, out UIntPtr length);
        [DllImport(Library, CallingConvention = C)]
        internal static extern int caliper_unit_type(UnitHandle unit, [Out] byte[] buffer, UIntPtr size, out UIntPtr length);
        [DllImport(Library, CallingConvention = C)]
        internal static extern int caliper_unit_base_symbol(UnitHandle unit, [Out] byte[] buffer, UIntPtr size, out UIntPtr length);
        [DllImport(Library, CallingConvention = C)]
        internal static extern int caliper_unit_equal(UnitHandle left, UnitHandle right, out int result);
        [DllImport(Library, CallingConvention = C)]
        internal static extern void caliper_unit_free(IntPtr unit);
        [DllImport(Library, CallingConvention = C)]
        internal static extern int caliper_constant(byte[] name, out QuantityHandle result);
        [DllImport(Library, CallingConvention = C)]
        internal static extern int caliper_quantity_new(double value, UnitHandle unit, out QuantityHandle result);
        [DllImport(Library, CallingConvention = C)]
        internal static extern int caliper_quantity_parse(SystemHandle system, byte[] text, out QuantityHandle result);
        [DllImport(Library, CallingConvention = C)]
        internal static extern int caliper_quantity_format(QuantityHandle quantity, Style style, [Out] byte[] buffer, UIntPtr size, out UIntPtr length);
        [DllImport(Library, CallingConvention = C)]
        internal static extern int caliper_quantity_value(QuantityHandle quantity, out double result);
        [DllImport(Library, CallingConvention = C)]
        internal static extern int caliper_quantity_unit(QuantityHandle quantity, out UnitHandle result);
        [DllImport(Library, CallingConvention = C)]
        internal static extern int caliper_quantity_convert(SystemHandle system, QuantityHandle quantity, UnitHandle unit, out QuantityHandle result);
        [DllImport(Library, CallingConvention = C)]
        internal static extern int caliper_quantity_add(QuantityHandle left, QuantityHandle right, out QuantityHandle result);
        [DllImport(Library, CallingConvention = C)]
        internal static extern int caliper_quantity_subtract(QuantityHandle left, QuantityHandle right, out QuantityHandle result);
        [DllImport(Library, CallingConvention = C)]
        internal static extern int caliper_quantity_multiply(QuantityHandle left, QuantityHandle right, out QuantityHandle result);
        [DllImport(Library, CallingConvention = C)]
        internal static extern int caliper_quantity_divide(QuantityHandle left, QuantityHandle right, out QuantityHandle result);
        [DllImport(Library, CallingConvention = C)]
        internal static extern int caliper_quantity_power(QuantityHandle quantity, int exponent, out QuantityHandle result);
        [DllImport(Library, CallingConvention = C)]
        internal static extern int caliper_quantity_root(QuantityHandle quantity, int degree, out QuantityHandle result);
        [DllImport(Library, CallingConvention = C)]
        internal static extern int caliper_quantity_simplify(QuantityHandle quantity, out QuantityHandle result);
        [DllImport(Library, CallingConvention = C)]
        internal static extern int caliper_quantity_without_angle(QuantityHandle quantity, out QuantityHandle result);
        [DllImport(Library, CallingConvention = C)]
        internal static extern int caliper_quantity_compare(QuantityHandle left, QuantityHandle right, out int result);
        [DllImport(Library, CallingConvention = C)]
        internal static extern int caliper_quantity_split(QuantityHandle quantity, IntPtr[] units, [Out] double[] results, UIntPtr count);
        [DllImport(Library, CallingConvention = C)]
        internal static extern void caliper_quantity_free(IntPtr quantity);
        [DllImport(Library, CallingConvention = C)]
        internal static extern int caliper_quantity_equal(QuantityHandle left, QuantityHandle right, out int result);
        [DllImport(Library, CallingConvention = C)]
        internal static extern int caliper_system_new(out SystemHandle result);
        [DllImport(Library, CallingConvention = C)]
        internal static extern int caliper_system_define(SystemHandle system, byte[] symbol, byte[] definition);
        [DllImport(Library, CallingConvention = C)]
        internal static extern int caliper_system_set_bridge(SystemHandle system, byte[] from, byte[] to);
        [DllImport(Library, CallingConvention = C)]
        internal static extern int caliper_system_load_csv(SystemHandle system, byte[] contents, UIntPtr size);
        [DllImport(Library, CallingConvention = C)]
        internal static extern void caliper_system_free(IntPtr system);
        [DllImport(Library, CallingConvention = C)]
        internal static extern int caliper_system_remove(SystemHandle system, byte[] symbol);
        [DllImport(Library, CallingConvention = C)]
        internal static extern int caliper_system_remove_bridge(SystemHandle system, byte[] from, byte[] to);
        [DllImport(Library, CallingConvention = C)]
        internal static extern int caliper_system_to_csv(SystemHandle system, [Out] byte[] buffer, UIntPtr size, out UIntPtr length);
        [DllImport(Library, CallingConvention = C)]
        internal static extern int caliper_evaluate(SystemHandle system, byte[] question, out AnswerHandle result);
        [DllImport(Library, CallingConvention = C)]
        internal static extern int caliper_answer_quantity(AnswerHandle answer, out QuantityHandle result);
        [DllImport(Library, CallingConvention = C)]
        internal static extern int caliper_answer_text(AnswerHandle answer, [Out] byte[] buffer, UIntPtr size, out UIntPtr length);
        [DllImport(Library, CallingConvention = C)]
        internal static extern int caliper_answer_reading(AnswerHandle answer, [Out] byte[] buffer, UIntPtr size, out UIntPtr length);
        [DllImport(Library, CallingConvention = C)]
        internal static extern int caliper_answer_notes(AnswerHandle answer, [Out] byte[] buffer, UIntPtr size, out UIntPtr length);
        [DllImport(Library, CallingConvention = C)]
        internal static extern void caliper_answer_free(IntPtr answer);
    }
}
