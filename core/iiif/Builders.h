#pragma once

#include "core/base/Error.h"
#include "core/iiif/Links.h"

namespace recto {
class Workspace;
}

namespace recto::iiif {

/// The identifier is of a known kind, but there is nothing to give for it.
class NotFound : public Error
{
public:
    using Error::Error;
};

/// Builds one kind of IIIF resource. A new kind is one such class and one line in buildResource().
class Builder
{
public:
    Builder() = default;
    virtual ~Builder() = default;
    Q_DISABLE_COPY_MOVE(Builder)

    /// Declines with nothing, so that the next builder is tried, or throws NotFound.
    virtual std::optional<QJsonObject>
    build(const QStringList &identifier, const Workspace &workspace, const Links &links) const = 0;
};

/// The resource for the segments after /iiif/; nothing if every builder declines. Throws NotFound.
std::optional<QJsonObject> buildResource(const QStringList &identifier, const Workspace &workspace,
                                         const Links &links);

/// Throws NotFound.
Item itemNamed(const QString &id, const Workspace &workspace);

} // namespace recto::iiif
