/** Opaque: entries are reached only through the functions above. */
typedef struct cache_entry *cache_entry_t;
