using System;
using System.Collections.Generic;
using static Caliper.Native;

namespace Caliper
{
    /// <summary>The answer to a question as people type it.</summary>
    public sealed class Answer
    {
        readonly string text;

        Answer(AnswerHandle handle)
        {
            Quantity = new Quantity(caliper_answer_quantity(handle, out QuantityHandle result), result);
            text = Text((byte[] buffer, UIntPtr size, out UIntPtr length) => caliper_answer_text(handle, buffer, size, out length));
            Reading = Text((byte[] buffer, UIntPtr size, out UIntPtr length) => caliper_answer_reading(handle, buffer, size, out length));
            string notes = Text((byte[] buffer, UIntPtr size, out UIntPtr length) => caliper_answer_notes(handle, buffer, size, out length));
            Notes = notes.Split(new[] { '\n' }, StringSplitOptions.RemoveEmptyEntries);
        }

        /// <summary>The result.</summary>
        public Quantity Quantity { get; }

        /// <summary>The question as it was read, with its grouping.</summary>
        public string Reading { get; }

        /// <summary>Each assumption that the answer rests on. Show them to the user.</summary>
        public IReadOnlyList<string> Notes { get; }

        /// <summary>Answers a question such as "240 km / 80 km/h to h".</summary>
        public static Answer Evaluate(string question, MeasurementSystem system = null)
        {
            Check(caliper_evaluate(MeasurementSystem.HandleOf(system), Encode(question, nameof(question)), out AnswerHandle handle));
            using (handle) return new Answer(handle);
        }

        /// <summary>The result for people, with 12 digits at most.</summary>
        public override string ToString() => text;
    }
}
