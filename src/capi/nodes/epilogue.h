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
