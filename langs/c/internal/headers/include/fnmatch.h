#pragma once
/* Nothing here changes a scan. */
