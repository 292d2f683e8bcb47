/* Counts the words of standard input in a hash table. */
#include <ctype.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define BUCKETS 1024
#define LONGEST 63
#define EACH(e, list) for (Entry *e = (list); e != NULL; e = e->next)

typedef struct Entry {
    struct Entry *next;
    unsigned long count;
    char word[LONGEST + 1];
} Entry;

static Entry *table[BUCKETS];

static size_t hash(const char *s) {
    size_t h = 0x811C9DC5u;
    while (*s != '\0')
        h = (h ^ (unsigned char)*s++) * 16777619;
    return h % BUCKETS;
}

// Returns false when memory runs out.
static bool add(const char *word) {
    Entry **bucket = &table[hash(word)];
    EACH(e, *bucket) {
        if (strcmp(e->word, word) == 0)
            return ++e->count > 0;
    }
    Entry *fresh = calloc(1, sizeof(Entry));
    if (!fresh)
        return false;
    *fresh = (Entry){.next = *bucket, .count = 1};
    strcpy(fresh->word, word);
    *bucket = fresh;
    return true;
}

int main(void) {
    char word[LONGEST + 1];
    int length = 0, c;
    do {
        c = getchar();
        if (isalpha(c) && length < LONGEST) {
            word[length++] = (char)tolower(c);
        } else if (length > 0) {
            word[length] = '\0';
            length = 0;
            if (!add(word))
                return EXIT_FAILURE;
        }
    } while (c != EOF);
#ifdef VERBOSE
    fprintf(stderr, "load %.2f\n", 1.0e2 / BUCKETS);
#endif
    for (int i = 0; i < BUCKETS; i++)
        EACH(e, table[i]) printf("%lu\t%s\n", e->count, e->word);
    return 0;
}
