#include <sys/socket.h>
int socket(int domain, int type, int protocol);
int bind(int descriptor, const struct sockaddr *address, socklen_t size);
int listen(int descriptor, int backlog);
int accept(int descriptor, struct sockaddr *address, socklen_t *size);
int connect(int descriptor, const struct sockaddr *address, socklen_t size);
ssize_t send(int descriptor, const void *data, size_t size, int flags);
ssize_t recv(int descriptor, void *buffer, size_t size, int flags);
ssize_t sendto(int descriptor, const void *data, size_t size, int flags, const struct sockaddr *address, socklen_t address_size);
ssize_t recvfrom(int descriptor, void *buffer, size_t size, int flags, struct sockaddr *address, socklen_t *address_size);
int setsockopt(int descriptor, int level, int option, const void *value, socklen_t size);
int shutdown(int descriptor, int how);
