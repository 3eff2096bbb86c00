#pragma once

#include "core/sources/Import.h"

namespace recto {

class OriginPolicy;

/// An image or a Composite, as a payload for a DLCS describes it, in either dialect.
class Member
{
public:
    Member(int customer, const QJsonObject &payload);

    bool isComposite() const { return m_payload["@type"] == "vocab:Composite"; }
    QString id() const { return m_payload["id"].toString(); }

    /// The start of the origins of the items that come through the queue for one space.
    static QString originPrefix(int customer, int space);

    /// A later member with the same one replaces this.
    QString itemOrigin() const;

    /// Throws Error, naming the field, on anything that is wrong with a new member.
    void validate(const Workspace &workspace, const OriginPolicy &origins) const;

    /// The fields that the payload sets, as they stand in it. Throws Error.
    FieldTexts fields() const;

    /// Applies the roles, tags and channels that it sets, and leaves the rest. Throws Error.
    void applyDelivery(Delivery &delivery, Family family) const;

    /// Fetches the file and adds or refreshes the item.
    ImportOutcome import(Workspace &workspace, const OriginPolicy &origins,
                         const std::stop_token &stop) const;

private:
    QString mediaType() const;
    void apply(Item &item) const;
    Item plan(const QString &path) const;

    int m_customer;
    QJsonObject m_payload;
};

} // namespace recto
