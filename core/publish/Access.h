#pragma once

#include "core/model/Delivery.h"

#include <limits>

namespace recto {

/// Who may fetch an asset: one value for what the versions of a DLCS spell in different ways.
struct Access {
    static constexpr int anySize = std::numeric_limits<int>::max();

    bool isRestricted = false;
    QStringList roles;      ///< Those that let someone in, sorted.
    int openSize = anySize; ///< The longest side of a whole image that anyone may fetch.

    /// Only images have a size, so for other families a restriction leaves nothing open.
    static Access restricted(QStringList roles, int openSize, Family family);
    static Access of(const Delivery &delivery, Family family);

    /// Whether this lets anyone fetch anything that `other` does not.
    bool admitsMoreThan(const Access &other) const;

    /// What both this and `other` admit.
    Access narrowedTo(const Access &other) const;

    /// The roles to send. From 1.13 on a DLCS restricts by roles alone, and so does one in legacy
    /// mode when no size is open, so a restriction without any gets the role that nobody has.
    QStringList rolesToSend() const;

    void applyTo(Delivery &delivery) const;

    bool operator==(const Access &) const = default;
};

} // namespace recto
