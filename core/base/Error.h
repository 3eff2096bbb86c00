#pragma once

#include <QString>

#include <stdexcept>

namespace recto {

/// A failure to show to the user: it names the file or host, the cause and what to do.
class Error : public std::runtime_error
{
public:
    explicit Error(const QString &message)
        : std::runtime_error(message.toStdString())
    {
    }

    QString message() const { return QString::fromUtf8(what()); }
};

} // namespace recto
