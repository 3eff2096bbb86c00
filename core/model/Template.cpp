#include "core/model/Template.h"

namespace recto {

QString fieldName(Field field)
{
    static const std::array<QString, allFields.size()> names{
        "id", "string1", "string2", "string3", "number1", "number2", "number3", "text"};
    return names.at(size_t(field));
}

bool isNumberField(Field field)
{
    return field == Field::Number1 || field == Field::Number2 || field == Field::Number3;
}

QJsonObject toJson(const FieldTexts &texts)
{
    QJsonObject json;
    for (auto entry = texts.begin(); entry != texts.end(); ++entry)
        json[fieldName(entry.key())] = entry.value();
    return json;
}

FieldTexts fieldTextsFromJson(const QJsonObject &json)
{
    FieldTexts texts;
    for (const Field field : allFields) {
        if (json.contains(fieldName(field)))
            texts[field] = json[fieldName(field)].toString();
    }
    return texts;
}

QJsonObject Template::toJson() const
{
    QJsonObject json = recto::toJson(formats);
    json["incrementSeed"] = seed;
    return json;
}

Template Template::fromJson(const QJsonObject &json)
{
    return {fieldTextsFromJson(json), json["incrementSeed"].toInt()};
}

} // namespace recto
