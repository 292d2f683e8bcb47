#include <semaphore.h>
int sem_init(sem_t *semaphore, int is_shared, unsigned value);
sem_t *sem_open(const char *name, int flags, ...);
int sem_wait(sem_t *semaphore);
int sem_trywait(sem_t *semaphore);
int sem_post(sem_t *semaphore);
int sem_getvalue(sem_t *semaphore, int *value);
int sem_close(sem_t *semaphore);
int sem_unlink(const char *name);
int sem_destroy(sem_t *semaphore);
