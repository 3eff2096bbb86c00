#pragma once

// Clang 14 rejects qpdf's JSON.hh as C++20, for a vector of a class that is still incomplete. A
// list may hold one. Only the linter reads this, and Recto does not use that class.

#include <functional>
#include <list>
#include <map>
#include <memory>
#include <set>
#include <string>
#include <vector>

#define vector list
#include <qpdf/JSON.hh>
#undef vector
