#pragma once
/* Functions only. */
