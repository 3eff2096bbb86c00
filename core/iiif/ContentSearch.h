#pragma once

#include "core/iiif/Links.h"

namespace recto {
class Workspace;
}

namespace recto::iiif {

struct SearchRequest {
    int version = 1; ///< Of the Content Search API: 1 or 2.
    QString phrase;
    int page = 1;
    QStringList ignored; ///< The parameters given that Recto does not search by.
};

/// One page of the places where a phrase stands in an item's text layer.
QJsonObject searchItem(const Workspace &workspace, const Item &item, const SearchRequest &request,
                       const Links &links);

} // namespace recto::iiif
