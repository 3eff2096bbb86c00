#pragma once

#include <QRectF>

#include <qpdf/QPDFObjectHandle.hh>

namespace recto {

using PdfObject = QPDFObjectHandle;

/// An entry of a dictionary or of a stream's dictionary; null if there is no such thing.
inline PdfObject entryOf(PdfObject owner, const std::string &key)
{
    if (owner.isStream())
        return owner.getDict().getKey(key);
    return owner.isDictionary() ? owner.getKey(key) : PdfObject::newNull();
}

inline double numberOf(PdfObject object, double fallback = 0)
{
    return object.isNumber() ? object.getNumericValue() : fallback;
}

inline int integerOf(PdfObject object, int fallback = 0)
{
    return object.isInteger() ? object.getIntValueAsInt() : fallback;
}

inline bool isTrue(PdfObject object)
{
    return object.isBool() && object.getBoolValue();
}

inline std::string nameIn(PdfObject object)
{
    return object.isName() ? object.getName() : std::string();
}

inline QRectF rectangleOf(PdfObject array)
{
    if (!array.isRectangle())
        return {};
    const PdfObject::Rectangle box = array.getArrayAsRectangle();
    return QRectF(QPointF(box.llx, box.lly), QPointF(box.urx, box.ury)).normalized();
}

/// An array's members. Many entries may hold one thing in place of an array of one.
inline std::vector<PdfObject> membersOf(PdfObject object)
{
    if (object.isArray())
        return object.getArrayAsVector();
    return object.isNull() ? std::vector<PdfObject>() : std::vector{object};
}

} // namespace recto
