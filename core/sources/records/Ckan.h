#pragma once

#include "core/sources/records/Table.h"

namespace recto {

/// A CKAN resource: its datastore, and the settings that the site gives it.
struct CkanResource {
    Table table; ///< Named by the resource's id.
    TableOptions options;
    QString rights;
};

/// `url` is the resource's page or its `resource_show` call. What `chosen` sets stands before the
/// site's settings. A token in RECTO_CKAN_TOKEN goes to that host alone. Throws Error.
CkanResource readCkanResource(const QString &url, const TableOptions &chosen,
                              const std::stop_token &stop);

Discovery discoverCkan(const QString &url, const ReadingContext &context);

} // namespace recto
