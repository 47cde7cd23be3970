using System;
using static Caliper.Native;

namespace Caliper
{
    /// <summary>The built-in units, with your own units and bridges. Threads may share it.</summary>
    public sealed class MeasurementSystem : IDisposable
    {
        // A SafeHandle argument may not be null, but it may hold NULL.
        static readonly SystemHandle BuiltIn = new SystemHandle();

        readonly SystemHandle handle;

        /// <summary>A system with no units of its own yet.</summary>
        public MeasurementSystem() => Check(caliper_system_new(out handle));

        internal static SystemHandle HandleOf(MeasurementSystem system) => system?.handle ?? BuiltIn;

        /// <summary>Defines or redefines a unit as a quantity, such as "15.5 gal". With none, it converts to nothing else.</summary>
        public Unit Define(string symbol, string definition = "")
        {
            Check(caliper_system_define(handle, Encode(symbol, nameof(symbol)), Encode(definition, nameof(definition))));
            return Unit.Parse(symbol, this);
        }

        /// <summary>
        /// Declares two quantities equal, such as "USD" and "0.94 EUR". It replaces any bridge between the same two dimensions: a
        /// price for a keg is one for every volume. For a price of its own, give a product's unit no definition.
        /// </summary>
        public void SetBridge(string from, string to) =>
            Check(caliper_system_set_bridge(handle, Encode(from, nameof(from)), Encode(to, nameof(to))));

        /// <summary>Removes the bridge between what these two measure.</summary>
        public void RemoveBridge(string from, string to) =>
            Check(caliper_system_remove_bridge(handle, Encode(from, nameof(from)), Encode(to, nameof(to))));

        /// <summary>Removes a custom unit that no other unit and no bridge uses.</summary>
        public void Remove(string symbol) => Check(caliper_system_remove(handle, Encode(symbol, nameof(symbol))));

        /// <summary>The custom units and the bridges as a CSV file.</summary>
        public string ToCsv() =>
            Text((byte[] buffer, UIntPtr size, out UIntPtr length) => caliper_system_to_csv(handle, buffer, size, out length));

        /// <summary>Adds the units and bridges in the bytes of a CSV file, all or nothing.</summary>
        public void LoadCsv(byte[] contents) =>
            Check(caliper_system_load_csv(handle, NotNull(contents, nameof(contents)), (UIntPtr)contents.Length));

        /// <summary>Frees the system. Its units and quantities stay good.</summary>
        public void Dispose() => handle.Dispose();
    }
}
