// The worked examples of point85's Caliper, with answers from the SI of 2019 and CODATA 2022; then the habits of .NET.

using System;
using System.Collections.Generic;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Threading.Tasks;
using Caliper;

static class Examples
{
    static Quantity Q(string text) => Quantity.Parse(text);

    static void Same(object found, object wanted, [CallerLineNumber] int line = 0)
    {
        if (!Equals(found, wanted)) throw new Exception($"line {line}: {found} is not {wanted}");
    }

    // The answers are known to twelve digits.
    static void Is(Quantity found, double wanted, string unit, MeasurementSystem system = null, [CallerLineNumber] int line = 0)
    {
        double value = found.To(unit, system).Value;
        if (!(Math.Abs(value / wanted - 1) <= 5e-12)) throw new Exception($"line {line}: {value:R} is not {wanted:R}");
    }

    static T Throws<T>(Func<object> mistake, [CallerLineNumber] int line = 0) where T : Exception
    {
        try { mistake(); }
        catch (T error) { return error; }
        throw new Exception($"line {line}: nothing was thrown");
    }

    static void Factory()
    {
        using (var line = new MeasurementSystem())
        {
            Unit large = line.Define("16ozCan", "16 floz"), small = line.Define("12ozCan", "12 floz");
            line.LoadCsv(Encoding.UTF8.GetBytes("symbol,definition\n6PCan,6 12ozCan\ncase,4 6PCan\n"));
            Is(400 * large, 50, "gal");
            Same((48 * small).To(large).Value, 36.0);
            Is(2000 * small / Q("1 h"), 3.125, "gal/min");
            Is(2000 * small / Q("1 h"), 83.3333333333, "case/h", line);

            Unit share = line.Define("share");
            line.SetBridge("share", "838.96 USD");
            line.SetBridge("USD", "0.94 EUR");
            Is(100 * share, 78862.24, "EUR", line);
            line.RemoveBridge("share", "USD");
            line.Remove("share");
            Same(line.ToCsv().Contains("6PCan") && !line.ToCsv().Contains("share"), true);
        }
    }

    static void Arithmetic()
    {
        Quantity sum = Q("2 m") + Q("2 cm"), area = Q("50 cm") * Q("50 cm");
        Same($"{sum}; {sum.To("cm")}; {area}; {area / Q("50 cm")}", "2.02 m; 202 cm; 2500 cm²; 50 cm");
        Is(sum - Q("2 m"), 0.02, "m");
        Same((1 / Q("10 m/s")).ToString(), "0.1 s/m");
        Same((Q("1035 kg") / Q("1000 L")).Unit.Type, "density");
        Same((Q("100 kg") / Q("2 m").Pow(2)).ToString(), "25 kg/m²");
        Same(string.Join<Quantity>(" ", Q("74 in").Split(Unit.Parse("ft"), Unit.Parse("in"))), "6 ft 2 in");
    }

    static void Physics()
    {
        Quantity c = Quantity.Constant("c"), h = Quantity.Constant("h");
        Is(Q("1 kg") * c * c, 8.98755178737e16, "J");
        Is(Q("100 kWh") / (Quantity.Constant("electron mass") * c * c), 4.39715827941e21, "1");
        Is(Q("18.4 atm") * Q("50 L") / (Quantity.Constant("R") * Q("127 degC").To("K")), 28.0186646626, "mol");
        Is(h * Q("400 THz"), 1.65426707877, "eV");
        Is(c / Q("400 THz"), 749.481145, "nm");
        Is(Q("1 kg") * Quantity.Constant("standard gravity"), 2.20462262185, "lbf");
        Is(Quantity.Constant("Stefan-Boltzmann constant") * Q("1000 K").Pow(4), 56703.7441918, "W/m^2");
        Is(Quantity.Constant("Hubble constant") * Q("10 Mpc"), 719, "km/s");
        Is(c * c / (h * Quantity.Constant("hyperfine transition frequency of Cs-133")), 1.47552139974e40, "1/kg");

        Quantity colder = 1 / Q("85 degC").To("K") - 1 / Q("150 degC").To("K");
        double factor = Math.Exp((double)(Q("0.5 eV") / Quantity.Constant("Boltzmann constant") * colder));
        Is(new Quantity(factor, "1"), 12.0441312294, "1");
        Is(Q("2750 h") * factor, 33121.3608807, "h");
    }

    static void LaboratoryAndMine()
    {
        Is(Q("1 U/mg") * Q("1 g/mL") * Q("1 L"), 0.0166666666667, "kat");
        Is(Q("5 mEq/L"), 5, "Eq/m^3");
        Is(Q("7 thousand cells/µL"), 7e9, "1/L");
        Is(Q("90 fL"), 90, "µm^3");
        Is(Q("2 µIU/mL"), 2, "mIU/L");
        Is(Q("0.95 g/t"), 0.554166666667, "dwt/ton");
        Is(Q("0.95 g/t"), 0.0305432092402, "ozt/t");
    }

    static void Habits()
    {
        Same(Q("1 ft") == Q("12 in") && Q("1 m") > Q("3 ft") && Q("1 m") != Q("1 s") && Q("1 m") != null, true);
        Same(new HashSet<Quantity> { Q("60 rpm"), Q("1 Hz"), Q("1 Gy"), Q("1 J/kg"), Q("1 USD*EUR"), Q("1 EUR*USD") }.Count, 3);
        var lengths = new List<Quantity> { Q("1 m"), Q("1 ft"), new Quantity(double.NaN, "m"), -Q("4 m^2").Root(2) };
        lengths.Sort();
        Same(string.Join(", ", lengths), "NaN m, -2 m, 1 ft, 1 m");
        Same(Q("1234.5 m").ToString("N2", new CultureInfo("de-DE")), "1.234,50 m");
        Same((Q("2 N*m") * Q("3 rad/s")).WithoutAngle().Simplify().ToString(Style.Words), "6 watts");
        Same(Unit.Parse("N") == Unit.Parse("kg*m/s^2") && Unit.Parse("N").BaseSymbol == "kg·m/s²", true);
        Same(Quantity.TryParse("1 kgg", out Quantity none) || Unit.TryParse("m\0s", out Unit _) || none != null, false);

        Same(Throws<CaliperException>(() => Q("1 m") < Q("1 s")).Kind, ErrorKind.Incompatible);
        Same(Throws<CaliperException>(() => Q("1 °C") + Q("1 °C")).Message.Contains("°C"), true);
        Quantity rounded = Q("1 ft").To("yd"), unknown = new Quantity(double.NaN, "m");
        Same($"{rounded == Q("1 ft")} {rounded < Q("1 ft")} {rounded >= Q("1 ft")} {rounded.CompareTo(Q("1 ft"))}", "True False True -1");
        Same(unknown.Equals(unknown) && unknown != new Quantity(double.NaN, "m") && !(unknown <= Q("1 m")), true);
        Throws<FormatException>(() => Q("50 %").ToString("P0"));
        Throws<ArgumentNullException>(() => Quantity.Parse(null));
        Throws<ArgumentException>(() => Quantity.Parse("1 m\0/s"));

        Answer answer = Answer.Evaluate("100 C to F");
        Same($"{answer}, {answer.Quantity.Value}, {answer.Notes.Count > 0}", "212 °F, 212, True");
        string ones = string.Join(" + ", Array.ConvertAll(new int[30], zero => "1 m"));
        Same(Answer.Evaluate(ones).Reading, ones);

        var converter = new Converter("degF", "degC");
        Same(Converter.Convert(212, "degF", "degC") + converter.Convert(50), 110.0);
        Same(converter.Convert(new[] { 32.0, 212 })[1] + converter.Convert(new[] { 50f })[0] + converter.Convert(new double[0]).Length, 110.0);
        converter.Dispose();
        Throws<ObjectDisposedException>(() => converter.Convert(1));

        // Finalizers run meanwhile, and each thread must get its own message.
        Parallel.For(0, 2000, at =>
        {
            Same(Throws<CaliperException>(() => Unit.Parse("nounit" + (char)('a' + at % 26))).Message.Contains("nounit" + (char)('a' + at % 26)), true);
            Same((at * Q("1 ft")).To("in").Value, 12.0 * at);
            if (at % 200 == 0) GC.Collect();
        });
    }

    static void Main()
    {
        Factory();
        Arithmetic();
        Physics();
        LaboratoryAndMine();
        Habits();
    }
}
