#pragma once

#include <QProcessEnvironment>

namespace recto {

inline bool isSecretVariable(const QString &name)
{
    return name.startsWith("RECTO_") || name.startsWith("AWS_");
}

/// For a child process that opens files from anywhere.
inline QProcessEnvironment environmentWithoutSecrets()
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const QString &name : environment.keys()) {
        if (isSecretVariable(name))
            environment.remove(name);
    }
    return environment;
}

} // namespace recto
