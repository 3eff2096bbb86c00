#pragma once

#include <QProcessEnvironment>

namespace recto {

/// For a child process that opens files from anywhere.
inline QProcessEnvironment environmentWithoutSecrets()
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const QString &name : environment.keys()) {
        if (name.startsWith("RECTO_") || name.startsWith("AWS_"))
            environment.remove(name);
    }
    return environment;
}

} // namespace recto
