#pragma once

// The header's released place.
#include "core/publish/dlcs/DlcsClient.h"
