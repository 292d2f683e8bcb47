#pragma once
#define SYS_NMLN 65
