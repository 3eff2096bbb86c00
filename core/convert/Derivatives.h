#pragma once

#include "core/model/Item.h"

#include <stop_token>

namespace recto {

class Workspace;

/// tn, medium_size, jp2, techmd, mp3, mp4 and mkv.
QStringList derivativeNames();

/// Those that can be made from a master.
QStringList derivativeNamesFor(const Master &master);

/// Makes a derivative if need be, and keeps it beside its master. Throws Error.
NamedFile derivativeOf(const Workspace &workspace, const Master &master, const QString &name,
                       const std::stop_token &stop = {});

void discardDerivative(const Master &master, const QString &name);

/// The name under which an item holds a supplied file that stands in for its own derivative.
inline QString suppliedDerivativeName(const QString &name)
{
    return "derivative/" + name;
}

} // namespace recto
