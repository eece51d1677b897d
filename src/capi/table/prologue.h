SYLVAN_BEGIN_DECLARATIONS

/** A table that gives each distinct 16-byte key a slot, which never moves. */
typedef struct llmsset {
    uint8_t *data; /* slot 0; the rest of the struct is private */
} *llmsset_t;

/** The table of all diagrams' nodes. It is valid from sylvan_init_package to sylvan_quit. */
extern llmsset_t nodes;

SYLVAN_END_DECLARATIONS
