#pragma once

#include <QJsonObject>
#include <QMap>

#include <array>

namespace recto {

/// The fields that a DLCS keeps for an asset and that a template fills.
enum class Field { Id, String1, String2, String3, Number1, Number2, Number3, Text };

inline constexpr std::array<Field, 8> allFields{Field::Id,      Field::String1, Field::String2,
                                                Field::String3, Field::Number1, Field::Number2,
                                                Field::Number3, Field::Text};

/// The DLCS's name for the field, which is also its option and its key in JSON.
QString fieldName(Field field);
bool isNumberField(Field field);

/// Text by field. A field that is absent or empty is not set.
using FieldTexts = QMap<Field, QString>;

QJsonObject toJson(const FieldTexts &texts);
FieldTexts fieldTextsFromJson(const QJsonObject &json);

/// An item's format strings and the counter's first value.
struct Template {
    FieldTexts formats{
        {Field::Id, "{name}-{:04d}"}, {Field::String1, "{name}"}, {Field::Number1, "{}"}};
    qint32 seed = 1;

    bool operator==(const Template &) const = default;
    QJsonObject toJson() const;
    static Template fromJson(const QJsonObject &json);
};

} // namespace recto
