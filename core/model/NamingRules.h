#pragma once

#include "core/model/FormatString.h"
#include "core/model/Item.h"

#include <functional>

namespace recto {

/// A mistake in a template, and where it stands.
struct NamingProblem {
    Field field = Field::Id;
    Span span;
    QString message;

    /// As "id, position 7: …", counting from 1.
    QString toString() const;
};

class NamingError : public Error
{
public:
    explicit NamingError(const QList<NamingProblem> &found);

    QList<NamingProblem> problems;
};

/// Gives the label of the other item that has an asset with this id, if there is one.
using IdOwner = std::function<std::optional<QString>(const QString &assetId)>;

/// The names of the columns that an item's format strings can use.
QStringList columnsOf(const Item &item);

QList<NamingProblem> checkSyntax(const Template &naming, const ColumnTest &hasColumn);

/// With the item's own columns.
QList<NamingProblem> checkSyntax(const Template &naming, const Item &item);

/// The first problem of each field, over every included page.
QList<NamingProblem> checkNaming(const Item &item, const IdOwner &ownerOf = {});

} // namespace recto
