#pragma once

#include "core/model/Delivery.h"

namespace recto {

/// What a catalogue says of who may see an item, in a table's cell or in a record.
struct StatedAccess {
    /// The most cautious last.
    enum class Kind { Silent, Open, Restricted, Unclear };

    Kind kind = Kind::Silent;
    QString wording;
    QStringList roles;
    std::optional<int> openUpTo;

    /// Of a field that is there to say it. Only a wording that is known as a whole is understood:
    /// "open" is, and "open from 2040" is not.
    static StatedAccess of(const QString &wording);

    /// Of a field that may as well give terms of use, which say nothing of access.
    static StatedAccess amongTerms(const QString &wording);

    bool withholds() const { return kind >= Kind::Restricted; }

    /// Takes in a further statement on the same item. The more cautious one counts.
    void add(const StatedAccess &other);

    /// What is unclear restricts too, so that whatever keeps restricted items safe keeps it.
    void applyTo(Delivery &delivery) const;

    bool operator==(const StatedAccess &) const = default;
};

/// Whether a note's type or label, such as "admin" or "Staff only", keeps it from the public.
bool isMarkedForStaff(const QString &mark);

/// The same for a column's heading, which must also name a note: "Staff" may list people.
bool headsStaffNotes(const QString &heading);

} // namespace recto
