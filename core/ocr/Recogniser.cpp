#include "core/ocr/Recogniser.h"

#include "core/base/Tr.h"
#include "core/ocr/Fraktur.h"
#include "core/ocr/LegiblePage.h"
#include "core/ocr/OcrModels.h"

#include <QFile>
#include <QFileInfo>
#include <QScopeGuard>
#include <QTransform>

#include <tesseract/baseapi.h>
#include <tesseract/resultiterator.h>

namespace recto {
namespace {

/// Tesseract looks in one folder, and ours are in several.
bool readModelFile(const char *path, std::vector<char> *bytes)
{
    const QString name = QFileInfo(QString::fromUtf8(path)).completeBaseName();
    for (const OcrModel &model : installedOcrModels()) {
        if (QFile file(model.file); model.name == name && file.open(QIODevice::ReadOnly)) {
            bytes->resize(file.size());
            return file.read(bytes->data(), file.size()) == file.size();
        }
    }
    return false;
}

Word wordAt(const tesseract::ResultIterator &place, const QTransform &toPage)
{
    // NOLINTNEXTLINE(modernize-avoid-c-arrays): Tesseract's own type
    const std::unique_ptr<char[]> bytes(place.GetUTF8Text(tesseract::RIL_WORD));
    QString text = QString::fromUtf8(bytes.get()).simplified();
    text.remove(QChar(0x200e)).remove(QChar(0x200f)); // It marks changes of direction with these.
    int left = 0;
    int top = 0;
    int right = 0;
    int bottom = 0;
    place.BoundingBox(tesseract::RIL_WORD, &left, &top, &right, &bottom);
    return {text, toPage.mapRect(QRectF(left, top, right - left, bottom - top)).toAlignedRect(),
            std::clamp(qRound(place.Confidence(tesseract::RIL_WORD)), 0, 100)};
}

/// As rules, specks and ornaments are read.
bool hasNoLetters(const TextLine &line)
{
    const QList<uint> characters = textOfLine(line).toUcs4();
    return std::none_of(characters.begin(), characters.end(),
                        [](char32_t each) { return QChar::isLetterOrNumber(each); });
}

} // namespace

Recogniser::Recogniser() = default;
Recogniser::~Recogniser() = default;

void Recogniser::load(const QString &models)
{
    if (m_engine && models == m_models)
        return;
    m_engine.reset();
    const QList<OcrModel> wanted = ocrModelsNamed(models);
    auto engine = std::make_unique<tesseract::TessBaseAPI>();
    engine->Init(QFile::encodeName(QFileInfo(wanted.first().file).path()), 0, models.toUtf8(),
                 tesseract::OEM_LSTM_ONLY, nullptr, 0, nullptr, nullptr, false, readModelFile);
    std::vector<std::string> loaded;
    engine->GetLoadedLanguagesAsVector(&loaded);
    for (const OcrModel &model : wanted) {
        if (std::find(loaded.begin(), loaded.end(), model.name.toStdString()) == loaded.end())
            throw Error(
                Tr::tr("%1 is no model of Tesseract 4 or 5, or is damaged.").arg(model.file));
    }
    const bool isVertical = wanted.first().name.endsWith("_vert");
    engine->SetPageSegMode(isVertical ? tesseract::PSM_SINGLE_BLOCK_VERT_TEXT
                                      : tesseract::PSM_AUTO);
    // Otherwise each doubtful line is read again as a negative. legiblePageOf() sees to negatives.
    engine->SetVariable("tessedit_do_invert", "0");
    m_engine = std::move(engine);
    m_models = models;
}

PageText Recogniser::read(const VImage &page)
{
    constexpr int nominalDpi = 200; // Tesseract goes by it to tell specks and rules from letters.
    const analysis::Plane grey = legiblePageOf(page);
    if (grey.levels.empty())
        return {};
    const auto forget = qScopeGuard([this] { m_engine->Clear(); });
    m_engine->SetImage(grey.row(0), grey.width(), grey.height(), 1, grey.width());
    m_engine->SetSourceResolution(nominalDpi);
    if (m_engine->Recognize(nullptr) != 0)
        throw Error(Tr::tr("Tesseract cannot read the page."));

    const QTransform toPage = QTransform::fromScale(double(page.width()) / grey.width(),
                                                    double(page.height()) / grey.height());
    PageText text;
    const std::unique_ptr<tesseract::ResultIterator> place(m_engine->GetIterator());
    for (bool hasMore = place != nullptr; hasMore; hasMore = place->Next(tesseract::RIL_WORD)) {
        if (place->Empty(tesseract::RIL_WORD))
            continue;
        if (text.isEmpty() || place->IsAtBeginningOf(tesseract::RIL_TEXTLINE))
            text.emplace_back();
        Word word = wordAt(*place, toPage);
        word.box &= QRect({}, sizeOf(page));
        if (!word.text.isEmpty() && !word.box.isEmpty())
            text.last().append(word);
    }
    text.removeIf(hasNoLetters);
    if (readsFraktur(m_models))
        mendFraktur(text, [this](const QString &word) {
            return m_engine->IsValidWord(word.toUtf8()) != 0;
        });
    return text;
}

} // namespace recto
