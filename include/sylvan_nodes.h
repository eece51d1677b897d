/* Generated from src/capi/nodes by the build. Do not edit. */

#ifndef SYLVAN_NODES_H
#define SYLVAN_NODES_H

#include "sylvan_types.h"

/*
 * Unless a function's comment says otherwise:
 * - A diagram that it returns is not protected. It is valid until the end of this thread's next
 *   call that can create nodes. See docs/memory.md.
 * - An error ends the program, or is returned after sylvan_return_errors(1). See docs/errors.md.
 * - An array belongs to the caller, and may be null if it has no elements.
 */

#include "sylvan_table.h"

SYLVAN_BEGIN_DECLARATIONS

/**
 * The 16 bytes of an LDD node.
 */
typedef struct mddnode {
  uint64_t a;
  uint64_t b;
} mddnode;

typedef struct mddnode *mddnode_t;

/**
 * The 16 bytes of a BDD or MTBDD node. Fill one in only through the functions below: they also set
 * the bits that tell the families apart.
 */
typedef struct mtbddnode {
  uint64_t a;
  uint64_t b;
} mtbddnode;

typedef struct mtbddnode *mtbddnode_t;

/**
 * The 16 bytes of a ZDD node. Fill one in only through the functions below: they also set
 * the bits that tell the families apart.
 */
typedef struct zddnode {
  uint64_t a;
  uint64_t b;
} zddnode;

typedef struct zddnode *zddnode_t;

/**
 * The address of the node of `dd` in the node table, which is valid for as long as `dd` is alive.
 * The functions that take a node do not check it for null.
 */
mddnode_t LDD_GETNODE(MDD dd);

/**
 * The node's value, or 0 for a copy node.
 */
uint32_t mddnode_getvalue(const struct mddnode *node);

/**
 * Whether it is a copy node.
 */
uint8_t mddnode_getcopy(const struct mddnode *node);

/**
 * The node's down edge.
 */
uint64_t mddnode_getdown(const struct mddnode *node);

/**
 * The node's right edge.
 */
uint64_t mddnode_getright(const struct mddnode *node);

/**
 * The bit that `mddnode_setmark` writes.
 */
uint8_t mddnode_getmark(const struct mddnode *node);

/**
 * Sets or clears a mark bit that is reserved for the caller. The unique table cannot find a marked
 * node, so clear all marks before any node is made.
 */
void mddnode_setmark(struct mddnode *node, uint8_t mark);

/**
 * Changes the value of a node that is not in the table. A copy node has none to change.
 */
void mddnode_setvalue(struct mddnode *node, uint32_t value);

/**
 * Changes the down edge of a node that is not in the table.
 */
void mddnode_setdown(struct mddnode *node, uint64_t down);

/**
 * Changes the right edge of a node that is not in the table.
 */
void mddnode_setright(struct mddnode *node, uint64_t right);

/**
 * Fills in a node, for `llmsset_lookup`. Unlike in `lddmc_makenode`, `right` comes first.
 */
void mddnode_make(struct mddnode *node, uint32_t value, uint64_t right, uint64_t down);

/**
 * Fills in a copy node, for `llmsset_lookup`.
 */
void mddnode_makecopy(struct mddnode *node, uint64_t right, uint64_t down);

/**
 * The address of the node of `dd` in the node table, which is valid for as long as `dd` is alive.
 * The functions that take a node do not check it for null.
 */
mtbddnode_t MTBDD_GETNODE(MTBDD dd);

/**
 * Whether the edge is complemented.
 */
int MTBDD_HASMARK(MTBDD dd);

/** Another name for `MTBDD_HASMARK`. */
int BDD_HASMARK(MTBDD dd);

/**
 * The edge with its complement toggled.
 */
MTBDD MTBDD_TOGGLEMARK(MTBDD dd);

/** Another name for `MTBDD_TOGGLEMARK`. */
MTBDD BDD_TOGGLEMARK(MTBDD dd);

/**
 * The edge without its complement.
 */
MTBDD MTBDD_STRIPMARK(MTBDD dd);

/** Another name for `MTBDD_STRIPMARK`. */
MTBDD BDD_STRIPMARK(MTBDD dd);

/**
 * `to`, with its complement toggled if `from` is complemented.
 */
MTBDD MTBDD_TRANSFERMARK(MTBDD from, MTBDD to);

/** Another name for `MTBDD_TRANSFERMARK`. */
MTBDD BDD_TRANSFERMARK(MTBDD from, MTBDD to);

/**
 * Whether two edges lead to the same node.
 */
int MTBDD_EQUALM(MTBDD a, MTBDD b);

/** Another name for `MTBDD_EQUALM`. */
int BDD_EQUALM(MTBDD a, MTBDD b);

/**
 * Whether the node is a leaf.
 */
int mtbddnode_isleaf(const struct mtbddnode *node);

/**
 * Whether the node is an entry of a map.
 */
int mtbddnode_ismapnode(const struct mtbddnode *node);

/** Another name for `mtbddnode_ismapnode`. */
int bddnode_ismapnode(const struct mtbddnode *node);

/**
 * A leaf's type.
 */
uint32_t mtbddnode_gettype(const struct mtbddnode *node);

/**
 * A leaf's value.
 */
uint64_t mtbddnode_getvalue(const struct mtbddnode *node);

/**
 * An inner node's level, which is its variable until the client reorders; or a map entry's key.
 */
uint32_t mtbddnode_getvariable(const struct mtbddnode *node);

/** Another name for `mtbddnode_getvariable`. */
uint32_t bddnode_getvariable(const struct mtbddnode *node);

/**
 * The stored low edge, which is never complemented.
 */
uint64_t mtbddnode_getlow(const struct mtbddnode *node);

/** Another name for `mtbddnode_getlow`. */
uint64_t bddnode_getlow(const struct mtbddnode *node);

/**
 * The stored high edge.
 */
uint64_t mtbddnode_gethigh(const struct mtbddnode *node);

/** Another name for `mtbddnode_gethigh`. */
uint64_t bddnode_gethigh(const struct mtbddnode *node);

/**
 * Whether the stored high edge is complemented.
 */
int mtbddnode_getcomp(const struct mtbddnode *node);

/** Another name for `mtbddnode_getcomp`. */
int bddnode_getcomp(const struct mtbddnode *node);

/**
 * The low child of `dd`, whose node is `node`.
 */
MTBDD mtbddnode_followlow(MTBDD dd, const struct mtbddnode *node);

/** Another name for `mtbddnode_followlow`. */
MTBDD node_getlow(MTBDD dd, const struct mtbddnode *node);

/** Another name for `mtbddnode_followlow`. */
MTBDD node_low(MTBDD dd, const struct mtbddnode *node);

/**
 * The high child of `dd`, whose node is `node`.
 */
MTBDD mtbddnode_followhigh(MTBDD dd, const struct mtbddnode *node);

/** Another name for `mtbddnode_followhigh`. */
MTBDD node_gethigh(MTBDD dd, const struct mtbddnode *node);

/** Another name for `mtbddnode_followhigh`. */
MTBDD node_high(MTBDD dd, const struct mtbddnode *node);

/**
 * The bit that `mtbddnode_setmark` writes.
 */
int mtbddnode_getmark(const struct mtbddnode *node);

/** Another name for `mtbddnode_getmark`. */
int bddnode_getmark(const struct mtbddnode *node);

/**
 * Sets or clears a mark bit that is reserved for the caller. The unique table cannot find a marked
 * node, so clear all marks before any node is made.
 */
void mtbddnode_setmark(struct mtbddnode *node, int mark);

/** Another name for `mtbddnode_setmark`. */
void bddnode_setmark(struct mtbddnode *node, int mark);

/**
 * Fills in a leaf, for `llmsset_lookup` or, if its type is a custom one, `llmsset_lookupc`.
 */
void mtbddnode_makeleaf(struct mtbddnode *node, uint32_t leaf_type, uint64_t value);

/**
 * Fills in an inner node, for `llmsset_lookup`. `low` is not complemented, and is not `high`.
 */
void mtbddnode_makenode(struct mtbddnode *node, uint32_t level, uint64_t low, uint64_t high);

/** Another name for `mtbddnode_makenode`. */
void bddnode_makenode(struct mtbddnode *node, uint32_t level, uint64_t low, uint64_t high);

/**
 * Fills in the entry from `key` to `value` in front of the map `next`, for `llmsset_lookup`.
 */
void mtbddnode_makemapnode(struct mtbddnode *node, uint32_t key, uint64_t next, uint64_t value);

/** Another name for `mtbddnode_makemapnode`. */
void bddnode_makemapnode(struct mtbddnode *node, uint32_t key, uint64_t next, uint64_t value);

/**
 * The address of the node of `dd` in the node table, which is valid for as long as `dd` is alive.
 * The functions that take a node do not check it for null.
 */
zddnode_t ZDD_GETNODE(ZDD dd);

/**
 * The index in the node table that `dd` points to.
 */
uint64_t ZDD_GETINDEX(ZDD dd);

/**
 * `dd` with its node index replaced by `index`.
 */
ZDD ZDD_SETINDEX(ZDD dd, uint64_t index);

/**
 * Whether the edge has its top bit set.
 */
int ZDD_HASMARK(ZDD dd);

/**
 * The edge with its top bit toggled.
 */
ZDD ZDD_TOGGLEMARK(ZDD dd);

/**
 * The edge without its top bit.
 */
ZDD ZDD_STRIPMARK(ZDD dd);

/**
 * `to`, with its top bit toggled if `from` has that bit.
 */
ZDD ZDD_TRANSFERMARK(ZDD from, ZDD to);

/**
 * Whether two edges lead to the same node.
 */
int ZDD_EQUALM(ZDD a, ZDD b);

/**
 * Whether the node is a leaf.
 */
int zddnode_isleaf(const struct zddnode *node);

/**
 * Whether the node is an entry of a map.
 */
int zddnode_ismapnode(const struct zddnode *node);

/**
 * A leaf's type.
 */
uint16_t zddnode_gettype(const struct zddnode *node);

/**
 * A leaf's value.
 */
uint64_t zddnode_getvalue(const struct zddnode *node);

/**
 * An inner node's level, or a map entry's key.
 */
uint32_t zddnode_getvariable(const struct zddnode *node);

/**
 * The stored low edge.
 */
uint64_t zddnode_getlow(const struct zddnode *node);

/**
 * The stored high edge.
 */
uint64_t zddnode_gethigh(const struct zddnode *node);

/**
 * Whether the stored high edge has its top bit set.
 */
int zddnode_getcomp(const struct zddnode *node);

/**
 * The low child of `dd`, whose node is `node`.
 */
ZDD zddnode_low(ZDD dd, const struct zddnode *node);

/**
 * The high child of the ZDD whose node is `node`.
 */
ZDD zddnode_high(ZDD _dd, const struct zddnode *node);

/**
 * The bit that `zddnode_setmark` writes.
 */
int zddnode_getmark(const struct zddnode *node);

/**
 * Sets or clears a mark bit that is reserved for the caller. The unique table cannot find a marked
 * node, so clear all marks before any node is made.
 */
void zddnode_setmark(struct zddnode *node, int mark);

/**
 * Fills in a leaf, for `llmsset_lookup`. It is the same node as the MTBDD leaf.
 */
void zddnode_makeleaf(struct zddnode *node, uint16_t leaf_type, uint64_t value);

/**
 * Fills in an inner node, for `llmsset_lookup`. `high` is not `zdd_false`. `variable` is stored as
 * the level, so after a reordering pass `zdd_var_to_level` of the variable.
 */
void zddnode_makenode(struct zddnode *node, uint32_t variable, uint64_t low, uint64_t high);

/**
 * Fills in the entry from `key` to `value` in front of the map `next`, for `llmsset_lookup`.
 */
void zddnode_makemapnode(struct zddnode *node, uint32_t key, uint64_t next, uint64_t value);

#define bddnode mtbddnode
typedef mtbddnode_t bddnode_t;

/* With SYLVAN_NO_INLINE defined, SYLVAN_CHECK=1 also checks the handles given to *_GETNODE. */
#ifndef SYLVAN_NO_INLINE
#define SYLVAN_INDEX_ UINT64_C(0xffffffffff)
#define SYLVAN_TOP_BIT_ (UINT64_C(1) << 63)

SYLVAN_INLINE mtbddnode_t MTBDD_GETNODE(MTBDD dd) { return (mtbddnode_t)llmsset_index_to_ptr(nodes, dd & SYLVAN_INDEX_); }
SYLVAN_INLINE int MTBDD_HASMARK(MTBDD dd) { return (int)(dd >> 63); }
SYLVAN_INLINE MTBDD MTBDD_TOGGLEMARK(MTBDD dd) { return dd ^ SYLVAN_TOP_BIT_; }
SYLVAN_INLINE MTBDD MTBDD_STRIPMARK(MTBDD dd) { return dd & ~SYLVAN_TOP_BIT_; }
SYLVAN_INLINE MTBDD MTBDD_TRANSFERMARK(MTBDD from, MTBDD to) { return to ^ (from & SYLVAN_TOP_BIT_); }
SYLVAN_INLINE int mtbddnode_isleaf(const struct mtbddnode *node) { return node->a >> 62 & 1; }
SYLVAN_INLINE uint32_t mtbddnode_gettype(const struct mtbddnode *node) { return (uint32_t)node->a; }
SYLVAN_INLINE uint64_t mtbddnode_getvalue(const struct mtbddnode *node) { return node->b; }
SYLVAN_INLINE uint32_t mtbddnode_getvariable(const struct mtbddnode *node) { return (uint32_t)(node->b >> 40); }
SYLVAN_INLINE uint64_t mtbddnode_getlow(const struct mtbddnode *node) { return node->b & SYLVAN_INDEX_; }
SYLVAN_INLINE uint64_t mtbddnode_gethigh(const struct mtbddnode *node) { return node->a & (SYLVAN_TOP_BIT_ | SYLVAN_INDEX_); }
SYLVAN_INLINE MTBDD mtbddnode_followlow(MTBDD dd, const struct mtbddnode *node) { return MTBDD_TRANSFERMARK(dd, mtbddnode_getlow(node)); }
SYLVAN_INLINE MTBDD mtbddnode_followhigh(MTBDD dd, const struct mtbddnode *node) { return MTBDD_TRANSFERMARK(dd, mtbddnode_gethigh(node)); }

SYLVAN_INLINE uint32_t bddnode_getvariable(const struct mtbddnode *node) { return mtbddnode_getvariable(node); }
SYLVAN_INLINE MTBDD node_getlow(MTBDD dd, const struct mtbddnode *node) { return mtbddnode_followlow(dd, node); }
SYLVAN_INLINE MTBDD node_gethigh(MTBDD dd, const struct mtbddnode *node) { return mtbddnode_followhigh(dd, node); }
SYLVAN_INLINE MTBDD node_low(MTBDD dd, const struct mtbddnode *node) { return mtbddnode_followlow(dd, node); }
SYLVAN_INLINE MTBDD node_high(MTBDD dd, const struct mtbddnode *node) { return mtbddnode_followhigh(dd, node); }

SYLVAN_INLINE mddnode_t LDD_GETNODE(MDD dd) { return (mddnode_t)llmsset_index_to_ptr(nodes, dd); }
SYLVAN_INLINE uint32_t mddnode_getvalue(const struct mddnode *node) { return (uint32_t)(node->a >> 48 | node->b << 16); }
SYLVAN_INLINE uint8_t mddnode_getcopy(const struct mddnode *node) { return node->b >> 16 & 1; }
SYLVAN_INLINE uint64_t mddnode_getdown(const struct mddnode *node) { return node->b >> 17; }
SYLVAN_INLINE uint64_t mddnode_getright(const struct mddnode *node) { return node->a >> 1 & SYLVAN_INDEX_; }

SYLVAN_INLINE zddnode_t ZDD_GETNODE(ZDD dd) { return (zddnode_t)llmsset_index_to_ptr(nodes, dd & SYLVAN_INDEX_); }
SYLVAN_INLINE int zddnode_isleaf(const struct zddnode *node) { return node->a >> 62 & 1; }
SYLVAN_INLINE uint32_t zddnode_getvariable(const struct zddnode *node) { return (uint32_t)(node->b >> 40); }
SYLVAN_INLINE uint64_t zddnode_getlow(const struct zddnode *node) { return node->b & SYLVAN_INDEX_; }
SYLVAN_INLINE uint64_t zddnode_gethigh(const struct zddnode *node) { return node->a & (SYLVAN_TOP_BIT_ | SYLVAN_INDEX_); }

#undef SYLVAN_INDEX_
#undef SYLVAN_TOP_BIT_
#endif

SYLVAN_END_DECLARATIONS

#endif
