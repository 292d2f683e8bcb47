#pragma once
#include <graphics.h>
