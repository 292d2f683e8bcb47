#include <arpa/inet.h>
uint32_t inet_addr(const char *text);
int inet_pton(int family, const char *text, void *address);
const char *inet_ntop(int family, const void *address, char *buffer, socklen_t size);
