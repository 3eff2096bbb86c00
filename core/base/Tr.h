#pragma once

#include <QCoreApplication>

namespace recto {

/// Translates text in code that is not a QObject: `Tr::tr("…")`.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(recto::Tr)
};

} // namespace recto
