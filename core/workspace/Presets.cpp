#include "core/workspace/Presets.h"

#include "core/base/Error.h"
#include "core/base/Settings.h"
#include "core/base/Tr.h"

namespace recto {

Preset Preset::of(const QString &name, const Item &item)
{
    Preset preset{name, item.naming, item.encoding, item.delivery};
    preset.delivery.undecidedAccess.clear();
    return preset;
}

void Preset::applyTo(Item &item) const
{
    item.naming = naming;
    item.encoding = encoding;
    // A preset is no decision on what this item's catalogue says.
    if (const Delivery own = std::exchange(item.delivery, delivery);
        !own.undecidedAccess.isEmpty()) {
        item.delivery.undecidedAccess = own.undecidedAccess;
        item.delivery.maxUnauthorised = 0;
    }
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
