#include "core/workspace/Presets.h"

#include "core/base/Error.h"
#include "core/base/Settings.h"
#include "core/base/Tr.h"

namespace recto {

Preset Preset::of(const QString &name, const Item &item)
{
    return {name, item.naming, item.encoding, item.delivery};
}

void Preset::applyTo(Item &item) const
{
    item.naming = naming;
    item.encoding = encoding;
    item.delivery = delivery;
}

QList<Preset> savedPresets()
{
    const QJsonObject saved = settings::read("presets").toObject();
    QList<Preset> presets;
    for (const QString &name : saved.keys()) {
        const QJsonValue json = saved[name];
        presets.append({name, Template::fromJson(json["template"].toObject()),
                        Encoding::fromJson(json["encoding"].toObject()),
                        Delivery::fromJson(json["delivery"].toObject())});
    }
    return presets;
}

Preset presetNamed(const QString &name)
{
    for (const Preset &preset : savedPresets()) {
        if (preset.name == name)
            return preset;
    }
    throw Error(Tr::tr("No preset is saved as “%1”.").arg(name));
}

void savePreset(const Preset &preset)
{
    if (preset.name.isEmpty())
        throw Error(Tr::tr("A preset needs a name."));
    QJsonObject saved = settings::read("presets").toObject();
    saved[preset.name] = QJsonObject{{"template", preset.naming.toJson()},
                                     {"encoding", preset.encoding.toJson()},
                                     {"delivery", preset.delivery.toJson()}};
    settings::write("presets", saved);
}

void forgetPreset(const QString &name)
{
    QJsonObject saved = settings::read("presets").toObject();
    saved.remove(name);
    settings::write("presets", saved);
}

} // namespace recto
