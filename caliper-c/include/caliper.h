/* Caliper: units of measure, converted to the nearest float. cbindgen writes this file from caliper-c/src.
 *
 * Status   A function that returns `int` gives CALIPER_OK, which is 0, or another status. `caliper_error_message` then
 *          says why. A failure leaves numbers as they were, and sets a wanted handle to NULL.
 * Text     All is UTF-8, and ends in a zero byte. Text is returned in your `buffer` of `size` bytes. `length`, which may
 *          be NULL, gets its length without the zero, even if the buffer is too short. So NULL and a size of 0 ask for it.
 * Memory   You free each handle that you get, once, with the `_free` of its type, which also takes NULL. A `result` is
 *          overwritten and not freed, so it should be a variable of its own. No handle depends on another, and no pointer
 *          that you pass is kept.
 * Threads  Any call may come from any thread, and threads may share any handle until it is freed. There is no set-up.
 *          Floats must be in their default mode: rounding to nearest, and with no traps.
 * NULL     It is an error, but for an array of no elements. A `system` that is only read may be NULL too, and then
 *          stands for the built-in units.
 */

#ifndef CALIPER_H
#define CALIPER_H

#include <stddef.h>

/**
 * Success.
 */
#define CALIPER_OK 0

/**
 * The text is no unit, quantity or question.
 */
#define CALIPER_SYNTAX 1

/**
 * No unit or constant has this name.
 */
#define CALIPER_UNKNOWN_UNIT 2

/**
 * The text has more than one likely meaning.
 */
#define CALIPER_AMBIGUOUS 3

/**
 * The units measure different things.
 */
#define CALIPER_INCOMPATIBLE 4

/**
 * The operation has no meaning, such as adding two temperatures.
 */
#define CALIPER_INVALID_OPERATION 5

/**
 * A number, an exponent or a text is past a limit.
 */
#define CALIPER_OUT_OF_RANGE 6

/**
 * A custom unit, a bridge or a file of them breaks a rule.
 */
#define CALIPER_INVALID_DEFINITION 7

/**
 * A pointer is NULL.
 */
#define CALIPER_NULL_POINTER 8

/**
 * A text is not UTF-8.
 */
#define CALIPER_BAD_UTF8 9

/**
 * The text does not fit the buffer, which is left empty.
 */
#define CALIPER_SHORT_BUFFER 10

/**
 * Another argument breaks a rule, as an unknown style does.
 */
#define CALIPER_BAD_ARGUMENT 11

/**
 * A fault in Caliper itself. A later release may add statuses above this one.
 */
#define CALIPER_INTERNAL 12

/**
 * A style of text: `m/s²`.
 */
#define CALIPER_UNICODE 0

/**
 * A style of text: `m/s^2`.
 */
#define CALIPER_ASCII 1

/**
 * A style of text: `metre per second squared`.
 */
#define CALIPER_WORDS 2

/**
 * A style of text for LaTeX's math mode, which does not parse back.
 */
#define CALIPER_LATEX 3

/**
 * The answer to a question, with how the question was read.
 */
typedef struct caliper_answer caliper_answer;

/**
 * A conversion that is worked out once and applied to many values. It keeps the bridges of when it was made.
 */
typedef struct caliper_converter caliper_converter;

/**
 * An amount with its unit. It never changes, so each operation gives a new one.
 */
typedef struct caliper_quantity caliper_quantity;

/**
 * The built-in units, with your own units and bridges. No other system sees them.
 */
typedef struct caliper_system caliper_system;

/**
 * A unit of measure, such as km/h. It never changes.
 */
typedef struct caliper_unit caliper_unit;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * Answers a question such as "240 km / 80 km/h to h". Unlike the other functions, it may assume what sloppy text means,
 * and then says so in the answer's notes. Give its thread 1 MB of stack, since parentheses nest.
 */
int caliper_evaluate(const caliper_system *system, const char *question, caliper_answer **result);

/**
 * Gives the result, as a new handle.
 */
int caliper_answer_quantity(const caliper_answer *answer, caliper_quantity **result);

/**
 * Writes the result for people, with 12 digits at most.
 */
int caliper_answer_text(const caliper_answer *answer, char *buffer, size_t size, size_t *length);

/**
 * Writes the question as it was read, with its grouping.
 */
int caliper_answer_reading(const caliper_answer *answer, char *buffer, size_t size, size_t *length);

/**
 * Writes each assumption that the answer rests on, one a line, or "" if there is none. Show them to the user.
 */
int caliper_answer_notes(const caliper_answer *answer, char *buffer, size_t size, size_t *length);

/**
 * Frees an answer.
 */
void caliper_answer_free(caliper_answer *answer);

/**
 * Converts one value between two built-in units, to the nearest float. It fails if a finite value has no finite result.
 */
int caliper_convert(double value, const char *from, const char *to, double *result);

/**
 * Converts `count` values between two built-in units, as `caliper_converter_apply` does.
 */
int caliper_convert_array(const double *values, double *results, size_t count, const char *from, const char *to);

/**
 * Works out a conversion between two units.
 */
int caliper_converter_new(const caliper_system *system, const char *from, const char *to, caliper_converter **result);

/**
 * Converts `count` values, each to the nearest float. What overflows becomes an infinity, and what has no result,
 * as -1 W has none in dBm, NaN. The arrays may be the same, or overlap.
 */
int caliper_converter_apply(const caliper_converter *converter, const double *values, double *results, size_t count);

/**
 * The same for `float`.
 */
int caliper_converter_apply_float(const caliper_converter *converter,
                                  const float *values,
                                  float *results,
                                  size_t count);

/**
 * Frees a converter.
 */
void caliper_converter_free(caliper_converter *converter);

/**
 * Makes `value` of `unit`.
 */
int caliper_quantity_new(double value, const caliper_unit *unit, caliper_quantity **result);

/**
 * Reads a quantity, such as "60 mph" or "5 ft 11 in". The locale has no say: "1.234" is always a decimal, "1,5" is
 * one too, and "1,234" is refused.
 */
int caliper_quantity_parse(const caliper_system *system, const char *text, caliper_quantity **result);

/**
 * Finds a physical constant by its symbol or its name, such as "c" or "electron mass".
 */
int caliper_constant(const char *name, caliper_quantity **result);

/**
 * Writes a quantity in one of the styles, with the digits that it takes to read back the same.
 */
int caliper_quantity_format(const caliper_quantity *quantity, int style, char *buffer, size_t size, size_t *length);

/**
 * Gives the amount, in the quantity's own unit.
 */
int caliper_quantity_value(const caliper_quantity *quantity, double *result);

/**
 * Gives the unit, as a new handle.
 */
int caliper_quantity_unit(const caliper_quantity *quantity, caliper_unit **result);

/**
 * Gives the same quantity in another unit, to the nearest float. It may cross the system's bridges.
 */
int caliper_quantity_convert(const caliper_system *system,
                             const caliper_quantity *quantity,
                             const caliper_unit *unit,
                             caliper_quantity **result);

/**
 * Gives the sum, in the left unit. A temperature such as 20 °C takes only a difference, such as 5 K.
 */
int caliper_quantity_add(const caliper_quantity *left, const caliper_quantity *right, caliper_quantity **result);

/**
 * Gives the difference. That of two temperatures is in a unit such as Δ°C.
 */
int caliper_quantity_subtract(const caliper_quantity *left, const caliper_quantity *right, caliper_quantity **result);

/**
 * Gives the product. It fails for a reading such as 20 °C or 3 dBm, which must be converted to K or W first.
 */
int caliper_quantity_multiply(const caliper_quantity *left, const caliper_quantity *right, caliper_quantity **result);

/**
 * Gives the quotient. It fails as a product does, and a division by zero gives an infinity or NaN.
 */
int caliper_quantity_divide(const caliper_quantity *left, const caliper_quantity *right, caliper_quantity **result);

/**
 * Gives a whole power. That of -1 is the reciprocal.
 */
int caliper_quantity_power(const caliper_quantity *quantity, int exponent, caliper_quantity **result);

/**
 * Gives the root of a degree from 1 up. An even root of a negative amount is NaN.
 */
int caliper_quantity_root(const caliper_quantity *quantity, int degree, caliper_quantity **result);

/**
 * Gives the same quantity with a shorter unit: N·m as J.
 */
int caliper_quantity_simplify(const caliper_quantity *quantity, caliper_quantity **result);

/**
 * Gives the same quantity with each radian counted as 1, as a torque times a speed of rotation needs to become a power.
 */
int caliper_quantity_without_angle(const caliper_quantity *quantity, caliper_quantity **result);

/**
 * Gives -1, 0 or 1 where `left` is less than, equal to or more than `right`. The order is transitive, so a
 * conversion that had to round is a little less or more than its source. It fails for NaN, and for units that do not convert.
 */
int caliper_quantity_compare(const caliper_quantity *left,
                             const caliper_quantity *right,
                             int *result);

/**
 * Gives 1 if either quantity converts to the other, and else 0. So a quantity equals its own conversions.
 */
int caliper_quantity_equal(const caliper_quantity *left, const caliper_quantity *right, int *result);

/**
 * Splits a quantity over 1 to 8 units, from the largest: 74 in over ft and in gives the `results` 6 and 2.
 */
int caliper_quantity_split(const caliper_quantity *quantity,
                           const caliper_unit *const *units,
                           double *results,
                           size_t count);

/**
 * Frees a quantity.
 */
void caliper_quantity_free(caliper_quantity *quantity);

/**
 * Why this thread's last failure came about, or "" if there was none. Do not free it. It lasts until the thread's next
 * failure, or its end.
 */
const char *caliper_error_message(void);

/**
 * Makes a system with no units of its own yet.
 */
int caliper_system_new(caliper_system **result);

/**
 * Defines or redefines a unit as a quantity, such as "15.5 gal". With "" it converts to nothing else, as a currency does.
 * Each different definition keeps about a kilobyte until the process ends, so that no unit depends on its system.
 */
int caliper_system_define(caliper_system *system,
                          const char *symbol,
                          const char *definition);

/**
 * Declares two quantities equal, such as "USD" and "0.94 EUR". It replaces any bridge between the same two
 * dimensions: a price for a keg is one for every volume. For a price of its own, define a product's unit with "".
 */
int caliper_system_set_bridge(caliper_system *system, const char *from, const char *to);

/**
 * Removes the bridge between what these two measure.
 */
int caliper_system_remove_bridge(caliper_system *system, const char *from, const char *to);

/**
 * Removes a custom unit that no other unit and no bridge uses.
 */
int caliper_system_remove(caliper_system *system, const char *symbol);

/**
 * Writes the custom units and the bridges as a CSV file.
 */
int caliper_system_to_csv(const caliper_system *system, char *buffer, size_t size, size_t *length);

/**
 * Adds the units and bridges in the `size` bytes of a CSV file, all or nothing. The file may have any usual encoding.
 */
int caliper_system_load_csv(caliper_system *system, const char *contents, size_t size);

/**
 * Frees a system.
 */
void caliper_system_free(caliper_system *system);

/**
 * Reads a unit, such as "kg*m/s^2". That of a pure number is "1".
 */
int caliper_unit_parse(const caliper_system *system, const char *text, caliper_unit **result);

/**
 * Writes a unit in one of the styles.
 */
int caliper_unit_format(const caliper_unit *unit, int style, char *buffer, size_t size, size_t *length);

/**
 * Writes what a unit measures, such as "density", or "" if that has no name.
 */
int caliper_unit_type(const caliper_unit *unit, char *buffer, size_t size, size_t *length);

/**
 * Writes the base units that have the same dimension: "kg·m/s²" for the newton.
 */
int caliper_unit_base_symbol(const caliper_unit *unit, char *buffer, size_t size, size_t *length);

/**
 * Gives 1 if two units have the same size and meaning, however they are spelled, and else 0.
 */
int caliper_unit_equal(const caliper_unit *left, const caliper_unit *right, int *result);

/**
 * Frees a unit.
 */
void caliper_unit_free(caliper_unit *unit);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* CALIPER_H */
