#pragma once
#define DETECT 0
