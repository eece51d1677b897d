/* Combinational netlists in the ISCAS .bench format. */

#ifndef NETLIST_H
#define NETLIST_H

#include <stdbool.h>
#include <stddef.h>

/* The exit status for anything that keeps the program from giving an answer. */
enum { EXIT_TROUBLE = 2 };

typedef enum { GATE_INPUT, GATE_AND, GATE_OR, GATE_XOR } Gate;

/* A buffer is an AND of one operand, and the constant true an AND of none. */
typedef struct {
    const char *name;
    size_t line;
    Gate gate;
    bool is_inverted;
    size_t first_operand, operand_count;
} Wire;

typedef struct {
    size_t *at, count;
} Indices;

typedef struct {
    const char *path;
    char *text;
    Wire *wires;
    size_t wire_count;
    /* All of these are indices into `wires`. Inputs and outputs are in declared order. */
    Indices operands, inputs, outputs;
    /* The wires that the outputs need, depth first, each after its operands. */
    Indices schedule;
} Netlist;

/* Ends the program, with the line and the cause, if the file is not a netlist. */
Netlist netlist_read(const char *path);
void netlist_free(Netlist *netlist);

/* Prints the cause, and ends the program with EXIT_TROUBLE. */
_Noreturn void fail(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Zeroed memory. Ends the program if there is none. */
void *allocate(size_t count, size_t size);

#endif
