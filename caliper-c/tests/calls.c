// Calls every function, rightly and wrongly. It is C and C++ at once. Expected values follow from definitions.

#include <caliper.h>
#include <math.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(condition) check(condition, #condition, __LINE__)
#define OK(call) CHECK((call) == CALIPER_OK)
#define FAILS(call, status, words) CHECK((call) == (status) && strstr(caliper_error_message(), words) != NULL)
#define WRITES(call, wanted) CHECK((call) == CALIPER_OK && strcmp(text, wanted) == 0)
#define TEXT text, sizeof text, NULL

static char text[200];

static void check(int holds, const char *code, int line) {
    if (!holds) {
        fprintf(stderr, "line %d: %s\n  text: %s\n  message: %s\n", line, code, text, caliper_error_message());
        exit(1);
    }
}

static caliper_quantity *quantity(const char *written) {
    caliper_quantity *result;
    OK(caliper_quantity_parse(NULL, written, &result));
    return result;
}

// Frees the quantity, and leaves its text.
static int spend(caliper_quantity *spent) {
    int status = caliper_quantity_format(spent, CALIPER_UNICODE, TEXT);
    caliper_quantity_free(spent);
    return status;
}

static void numbers(void) {
    double result = 7, values[] = {32, 212, NAN}, results[3];
    float narrow[] = {1, 2, 0};
    caliper_converter *converter;
    CHECK(strcmp(caliper_error_message(), "") == 0);
    FAILS(caliper_convert(1, "m", "kg", &result), CALIPER_INCOMPATIBLE, "mass");
    FAILS(caliper_convert(1, "kgg", "kg", &result), CALIPER_UNKNOWN_UNIT, "did you mean `kg`");
    FAILS(caliper_convert(1, "m/", "m", &result), CALIPER_SYNTAX, "column 2");
    FAILS(caliper_convert(1, "KB", "B", &result), CALIPER_AMBIGUOUS, "KiB");
    FAILS(caliper_convert(1e308, "km", "mm", &result), CALIPER_OUT_OF_RANGE, "mm");
    FAILS(caliper_convert(1, "\xb0" "C", "K", &result), CALIPER_BAD_UTF8, "`from`");
    FAILS(caliper_convert(1, "m", NULL, &result), CALIPER_NULL_POINTER, "`to`");
    FAILS(caliper_convert(1, "m", "ft", NULL), CALIPER_NULL_POINTER, "`result`");
    CHECK(result == 7);
    CHECK(caliper_convert(100, "°C", "degF", &result) == CALIPER_OK && result == 212);

    OK(caliper_convert_array(values, results, 3, "degF", "degC"));
    CHECK(results[0] == 0 && results[1] == 100 && isnan(results[2]) && values[1] == 212);
    OK(caliper_converter_new(NULL, "ft", "in", &converter));
    CHECK(caliper_converter_apply(converter, values, values, 2) == CALIPER_OK && values[0] == 384);
    OK(caliper_converter_apply_float(converter, narrow, narrow + 1, 2));
    CHECK(narrow[0] == 1 && narrow[1] == 12 && narrow[2] == 24);
    OK(caliper_converter_apply(converter, NULL, NULL, 0));
    FAILS(caliper_converter_apply(converter, NULL, results, 1), CALIPER_NULL_POINTER, "`values`");
    FAILS(caliper_converter_apply(converter, values, results, (size_t)-1), CALIPER_BAD_ARGUMENT, "elements");
    caliper_converter_free(converter);
    FAILS(caliper_converter_new(NULL, "ft", "s", &converter), CALIPER_INCOMPATIBLE, "time");
    CHECK(converter == NULL);
    caliper_converter_free(converter);
}

static void units(void) {
    caliper_unit *product, *newton;
    size_t length = 0;
    int is_equal = 0;
    OK(caliper_unit_parse(NULL, "kg m s-2", &product));
    OK(caliper_unit_parse(NULL, "newtons", &newton));
    CHECK(caliper_unit_equal(product, newton, &is_equal) == CALIPER_OK && is_equal == 1);
    WRITES(caliper_unit_format(product, CALIPER_ASCII, TEXT), "kg*m/s^2");
    WRITES(caliper_unit_type(product, TEXT), "force");
    WRITES(caliper_unit_base_symbol(newton, TEXT), "kg·m/s²");
    FAILS(caliper_unit_format(newton, 9, TEXT), CALIPER_BAD_ARGUMENT, "style");

    FAILS(caliper_unit_format(newton, CALIPER_WORDS, NULL, 0, &length), CALIPER_SHORT_BUFFER, "7 bytes");
    char *exact = (char *)malloc(length + 1);
    FAILS(caliper_unit_format(newton, CALIPER_WORDS, exact, length, NULL), CALIPER_SHORT_BUFFER, "has 6");
    CHECK(exact[0] == 0);
    CHECK(caliper_unit_format(newton, CALIPER_WORDS, exact, length + 1, NULL) == CALIPER_OK && !strcmp(exact, "newton"));
    FAILS(caliper_unit_format(newton, CALIPER_WORDS, NULL, 9, NULL), CALIPER_NULL_POINTER, "`buffer`");
    free(exact);
    caliper_unit_free(product);
    caliper_unit_free(newton);
}

static void quantities(void) {
    caliper_quantity *metres = quantity("2 m"), *inches = quantity("74 in"), *warmth = quantity("20 degC");
    caliper_quantity *spin = quantity("3 N*m*rad/s"), *result, *other;
    caliper_unit *foot, *inch;
    double value = 0, parts[2];
    int order = 0;
    OK(caliper_quantity_add(metres, metres, &result));
    WRITES(spend(result), "4 m");
    OK(caliper_quantity_subtract(warmth, warmth, &result));
    WRITES(spend(result), "0 Δ°C");
    OK(caliper_quantity_multiply(metres, inches, &result));
    WRITES(spend(result), "148 m·in");
    OK(caliper_quantity_divide(inches, metres, &result));
    WRITES(spend(result), "37 in/m");
    OK(caliper_quantity_power(metres, 3, &other));
    OK(caliper_quantity_root(other, 3, &result));
    WRITES(spend(other), "8 m³");
    WRITES(spend(result), "2 m");
    OK(caliper_quantity_without_angle(spin, &other));
    OK(caliper_quantity_simplify(other, &result));
    OK(spend(other));
    WRITES(spend(result), "3 W");
    CHECK(caliper_quantity_compare(inches, metres, &order) == CALIPER_OK && order == -1);
    CHECK(caliper_quantity_equal(inches, warmth, &order) == CALIPER_OK && order == 0);
    FAILS(caliper_quantity_compare(inches, warmth, &order), CALIPER_INCOMPATIBLE, "length");
    FAILS(caliper_quantity_add(warmth, warmth, &result), CALIPER_INVALID_OPERATION, "°C");
    FAILS(caliper_quantity_root(metres, -2, &result), CALIPER_INVALID_OPERATION, "-2");
    FAILS(caliper_quantity_add(metres, NULL, &result), CALIPER_NULL_POINTER, "`right`");

    OK(caliper_unit_parse(NULL, "ft", &foot));
    OK(caliper_quantity_unit(inches, &inch));
    const caliper_unit *both[] = {foot, inch};
    CHECK(caliper_quantity_split(inches, both, parts, 2) == CALIPER_OK && parts[0] == 6 && parts[1] == 2);
    OK(caliper_quantity_new(3, foot, &other));
    OK(caliper_quantity_convert(NULL, other, inch, &result));
    CHECK(caliper_quantity_value(result, &value) == CALIPER_OK && value == 36);
    caliper_quantity_free(other);
    caliper_quantity_free(result);
    OK(caliper_constant("c", &result));
    WRITES(spend(result), "299792458 m/s");
    FAILS(caliper_constant("speed of dark", &result), CALIPER_UNKNOWN_UNIT, "speed of dark");

    caliper_unit_free(foot);
    caliper_unit_free(inch);
    caliper_quantity *all[] = {metres, inches, warmth, spin};
    for (int at = 0; at < 4; at++) caliper_quantity_free(all[at]);
}

// Each rate that it sees must be one that was set, and each message its own.
static void *trade(void *system) {
    for (int round = 0; round < 50; round++) {
        caliper_converter *converter;
        double price = 1;
        OK(caliper_system_set_bridge((caliper_system *)system, "keg", round % 2 ? "80 EUR" : "90 EUR"));
        OK(caliper_converter_new((caliper_system *)system, "keg", "EUR", &converter));
        CHECK(caliper_converter_apply(converter, &price, &price, 1) == CALIPER_OK && (price == 80 || price == 90));
        caliper_converter_free(converter);
        CHECK(strcmp(caliper_error_message(), "") == 0);
    }
    return NULL;
}

static void systems(void) {
    const char file[] = "symbol,definition\npallet,8 keg\n";
    caliper_system *system;
    caliper_answer *answer;
    caliper_quantity *result;
    pthread_t threads[3];
    OK(caliper_system_new(&system));
    OK(caliper_system_define(system, "keg", "50 L"));
    OK(caliper_system_load_csv(system, file, strlen(file)));
    FAILS(caliper_system_define(system, "kg", "2 lb"), CALIPER_INVALID_DEFINITION, "kg");
    FAILS(caliper_system_define(NULL, "crate", "2 lb"), CALIPER_NULL_POINTER, "`system`");
    for (int at = 0; at < 3; at++) CHECK(pthread_create(&threads[at], NULL, trade, system) == 0);
    for (int at = 0; at < 3; at++) CHECK(pthread_join(threads[at], NULL) == 0);

    OK(caliper_evaluate(system, "800 L to pallet", &answer));
    FAILS(caliper_system_remove(system, "keg"), CALIPER_INVALID_DEFINITION, "keg");
    OK(caliper_system_remove_bridge(system, "keg", "EUR"));
    OK(caliper_system_remove(system, "pallet"));
    CHECK(caliper_system_to_csv(system, TEXT) == CALIPER_OK && strstr(text, "keg,50 L") && !strstr(text, "pallet"));
    caliper_system_free(system);
    WRITES(caliper_answer_text(answer, TEXT), "2 pallet");
    WRITES(caliper_answer_reading(answer, TEXT), "800 L to pallet");
    WRITES(caliper_answer_notes(answer, TEXT), "");
    OK(caliper_answer_quantity(answer, &result));
    caliper_answer_free(answer);
    WRITES(spend(result), "2 pallet");

    OK(caliper_evaluate(NULL, "100 C to F", &answer));
    CHECK(caliper_answer_notes(answer, TEXT) == CALIPER_OK && strstr(text, "°C") != NULL);
    caliper_answer_free(answer);
    FAILS(caliper_evaluate(NULL, "1 keg to L", &answer), CALIPER_UNKNOWN_UNIT, "keg");
}

int main(void) {
    numbers();
    units();
    quantities();
    systems();
    return 0;
}
