#include "core/ocr/OcrModels.h"

#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/model/Languages.h"
#include "core/ocr/ModelPackages.h"

#include <QDataStream>
#include <QDir>
#include <QLocale>
#include <QRegularExpression>
#include <QStandardPaths>

#include <unicode/locid.h>

namespace recto {
namespace {

const QString modelSuffix = ".traineddata";

bool isModelName(const QString &name)
{
    static const QRegularExpression form(R"(\A\w[\w.-]*\z)");
    return name.contains(form);
}

QStringList systemModelFolders()
{
    if (const QString chosen = qEnvironmentVariable("TESSDATA_PREFIX"); !chosen.isEmpty())
        return {chosen, chosen + "/tessdata"};
    QStringList folders;
    for (const QString &data :
         QStandardPaths::standardLocations(QStandardPaths::GenericDataLocation) +
             QStringList("/usr/share"))
        folders << data + "/tesseract-ocr/5/tessdata" << data + "/tessdata";
    return folders;
}

QString titleOfModel(const QString &name)
{
    if (name == "frk" || name == "deu_latf") // As a language's code, "frk" would be Frankish.
        return Tr::tr("Fraktur");
    static const QRegularExpression code(R"(\A([a-z]{3})(?:_(\w+))?\z)");
    const QRegularExpressionMatch match = code.match(name);
    const std::optional<QString> tag =
        match.hasMatch() ? languageTagOf(match.captured(1)) : std::nullopt;
    if (!tag)
        return name;
    icu::UnicodeString words;
    icu::Locale(tag->toLatin1())
        .getDisplayLanguage(icu::Locale(QLocale().name().toLatin1()), words);
    QString title = QString::fromUtf16(words.getBuffer(), words.length());
    if (title == *tag)
        return name;
    title.replace(0, 1, title.left(1).toUpper());
    return match.captured(2).isEmpty() ? title
                                       : title + " (" + match.captured(2).replace('_', ' ') + ')';
}

/// A model begins with a table of where its parts are. Tesseract may crash on any other file.
bool hasNeuralModel(const QString &path)
{
    constexpr qint32 neuralPart = 17;
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw ReadError(path, file.errorString());
    QDataStream table(&file);
    table.setByteOrder(QDataStream::LittleEndian);
    qint32 parts = 0;
    table >> parts;
    bool isSound = parts > neuralPart && parts < 100;
    for (qint32 part = 0; isSound && part < parts; ++part) {
        qint64 offset = 0;
        table >> offset;
        isSound = offset < file.size() && (offset > 0 || (offset == -1 && part != neuralPart));
    }
    return isSound;
}

Error missingModel(const QString &name)
{
    const std::optional<PackagedModel> packaged = packagedModelLike(name);
    if (!packaged && !isModelName(name))
        return Error(
            Tr::tr("“%1” is no name of an OCR model. Name them as in eng or deu+frk.").arg(name));
    if (!packaged)
        return Error(
            Tr::tr("There is no OCR model “%1” among those installed (`recto models`), nor "
                   "in Debian's packages. Name them as in eng or deu+frk, or add the "
                   "model's file as one of your own (`recto models --add`).")
                .arg(name));
    if (packaged->name != name)
        return Error(Tr::tr("There is no OCR model “%1”. The one called “%2” is in the package %3.")
                         .arg(name, packaged->name, packaged->package));
    if (titleOfModel(name) == name)
        return Error(Tr::tr("The OCR model “%1” is not installed. It is in the package %2.")
                         .arg(name, packaged->package));
    return Error(Tr::tr("The OCR model “%1” (%2) is not installed. It is in the package %3.")
                     .arg(name, titleOfModel(name), packaged->package));
}

} // namespace

QString ownOcrModelFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) +
           "/recto/ocr-models";
}

QList<OcrModel> installedOcrModels()
{
    QMap<QString, OcrModel> byName;
    for (const QString &folder : QStringList(ownOcrModelFolder()) + systemModelFolders()) {
        for (const QFileInfo &file : QDir(folder).entryInfoList({'*' + modelSuffix}, QDir::Files)) {
            const QString name = file.completeBaseName();
            // These two find a page's orientation and its equations, and read nothing.
            if (name != "osd" && name != "equ" && isModelName(name) && !byName.contains(name))
                byName.insert(name, {name, titleOfModel(name), file.filePath(),
                                     folder == ownOcrModelFolder()});
        }
    }
    QList<OcrModel> models = byName.values();
    std::stable_sort(models.begin(), models.end(), [](const OcrModel &left, const OcrModel &right) {
        return left.title.toLower().localeAwareCompare(right.title.toLower()) < 0;
    });
    return models;
}

QList<OcrModel> ocrModelsNamed(const QString &names)
{
    const QList<OcrModel> installed = installedOcrModels();
    QList<OcrModel> models;
    for (const QString &name : names.split('+')) {
        const auto found =
            std::find_if(installed.begin(), installed.end(),
                         [&name](const OcrModel &model) { return model.name == name; });
        if (found == installed.end())
            throw missingModel(name);
        models.append(*found);
    }
    return models;
}

QString usualOcrModel()
{
    const QString own = QLocale::languageToCode(QLocale().language(), QLocale::ISO639Part2T);
    QString usual;
    for (const OcrModel &model : installedOcrModels()) {
        if (model.name == own || (model.name == "eng" && usual.isEmpty()))
            usual = model.name;
    }
    return usual;
}

OcrModel addOcrModel(const QString &path)
{
    const QFileInfo file(path);
    if (!hasNeuralModel(path))
        throw Error(
            Tr::tr("%1 is no model of Tesseract 4 or 5, or is damaged.").arg(file.fileName()));
    static const QRegularExpression unsafe(R"(\A[.-]|[^\w.-]+)");
    const QString name = file.completeBaseName().replace(unsafe, "_");
    // Pages note their models by name, so a name must go on meaning one model.
    bool isTaken = QStringList{"", "none", "osd", "equ"}.contains(name);
    for (const OcrModel &model : installedOcrModels()) {
        if (model.name == name && sha256OfFile(model.file) == sha256OfFile(path))
            return model;
        isTaken |= model.name == name;
    }
    if (isTaken)
        throw Error(
            Tr::tr("Another model is called “%1”. Rename the file, and add it again.").arg(name));
    copyFile(path, ownOcrModelFolder() + '/' + name + modelSuffix);
    return ocrModelsNamed(name).first();
}

} // namespace recto
