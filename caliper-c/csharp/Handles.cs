using System;
using System.Runtime.InteropServices;

namespace Caliper
{
    /// <summary>A pointer that the library gave, which is freed once, and never during a call that uses it.</summary>
    internal abstract class Handle : SafeHandle
    {
        protected Handle() : base(IntPtr.Zero, true) { }

        public override bool IsInvalid => handle == IntPtr.Zero;

        protected abstract void Free();

        protected override bool ReleaseHandle()
        {
            Free();
            return true;
        }
    }

    internal sealed class AnswerHandle : Handle
    {
        public AnswerHandle() { }

        protected override void Free() => Native.caliper_answer_free(handle);
    }

    internal sealed class ConverterHandle : Handle
    {
        public ConverterHandle() { }

        protected override void Free() => Native.caliper_converter_free(handle);
    }

    internal sealed class QuantityHandle : Handle
    {
        public QuantityHandle() { }

        protected override void Free() => Native.caliper_quantity_free(handle);
    }

    internal sealed class SystemHandle : Handle
    {
        public SystemHandle() { }

        protected override void Free() => Native.caliper_system_free(handle);
    }

    internal sealed class UnitHandle : Handle
    {
        public UnitHandle() { }

        protected override void Free() => Native.caliper_unit_free(handle);
    }
}
