#pragma once

#include "core/model/Delivery.h"
#include "tests/support/Servers.h"

namespace recto::test {

/// What requests without a key get of an image of more than 251 px, as in "image 150, thumbnail
/// 100". It shares no code with the product's own check.
QString visitorGets(const StandInDlcs &dlcs, const QString &id);

/// What visitorGets() says of an open image that has no text attached.
inline const QString wholeImage = "image max, thumbnail 200, detail";
inline const QString nothingAtAll = "nothing";

inline const QString staffRole = "https://a.example/roles/staff";

} // namespace recto::test
