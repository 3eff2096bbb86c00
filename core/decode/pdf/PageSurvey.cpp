#include "core/decode/pdf/PageSurvey.h"

#include <QRegularExpression>

#include <qpdf/QPDFPageObjectHelper.hh>

#include <set>

namespace recto {
namespace {

constexpr int mostFormsOnAPage = 2000;
constexpr int deepestForm = 16;

QTransform matrixOf(const std::vector<PdfObject> &numbers)
{
    if (numbers.size() != 6)
        return {};
    return {numberOf(numbers[0]), numberOf(numbers[1]), numberOf(numbers[2]),
            numberOf(numbers[3]), numberOf(numbers[4]), numberOf(numbers[5])};
}

bool isUpright(const QTransform &matrix)
{
    const double straight = std::abs(matrix.m11()) + std::abs(matrix.m22());
    const double turned = std::abs(matrix.m12()) + std::abs(matrix.m21());
    return std::min(straight, turned) <= 1e-6 * std::max(straight, turned);
}

/// The name of a font that another has to stand in for; empty if the file or every reader has it.
QString missingNameOf(const PdfObject &font)
{
    static const QRegularExpression standard(
        "^(Courier|Helvetica|Times|Symbol|ZapfDingbats|Arial|TimesNewRoman|CourierNew)(PS)?"
        "([-,](Roman|Bold|Italic|Oblique)+)?(MT)?$");
    const std::vector<PdfObject> descendants = membersOf(entryOf(font, "/DescendantFonts"));
    const PdfObject descriptor =
        entryOf(descendants.empty() ? font : descendants[0], "/FontDescriptor");
    for (const char *key : {"/FontFile", "/FontFile2", "/FontFile3"}) {
        if (entryOf(descriptor, key).isStream())
            return {};
    }
    const QString name = QString::fromStdString(nameIn(entryOf(font, "/BaseFont"))).mid(1);
    return standard.match(name).hasMatch() ? QString() : name;
}

/// Pages of embedded text alone, the most common kind, need no reading of their content.
bool isWorthReading(const PdfObject &resources)
{
    if (PdfObject objects = entryOf(resources, "/XObject");
        objects.isDictionary() && !objects.getKeys().empty())
        return true;
    if (PdfObject fonts = entryOf(resources, "/Font"); fonts.isDictionary()) {
        for (const auto &[key, font] : fonts.getDictAsMap()) {
            if (!missingNameOf(font).isEmpty())
                return true;
        }
    }
    return false;
}

bool hasEffects(const PdfObject &graphicsState)
{
    static const std::set<std::string> neutral{"/None", "/Normal", "/Compatible", "/Identity",
                                               "/Default"};
    for (const char *key : {"/SMask", "/BM", "/TR", "/TR2"}) {
        if (PdfObject value = entryOf(graphicsState, key);
            !value.isNull() && !neutral.contains(nameIn(value)))
            return true;
    }
    return numberOf(entryOf(graphicsState, "/ca"), 1) < 1;
}

bool isVisibleAnnotation(const PdfObject &annotation)
{
    constexpr int hiddenOrNoView = 2 | 32;
    const std::string kind = nameIn(entryOf(annotation, "/Subtype"));
    if ((integerOf(entryOf(annotation, "/F")) & hiddenOrNoView) != 0 || kind == "/Popup")
        return false;
    if (kind != "/Link")
        return true;
    const std::vector<PdfObject> border = membersOf(entryOf(annotation, "/Border"));
    return numberOf(entryOf(entryOf(annotation, "/BS"), "/W"),
                    border.size() >= 3 ? numberOf(border[2]) : 1) > 0;
}

/// Where a rectangle lies on the page; empty if it is not a rectangle there.
QRectF uprightArea(const QTransform &matrix, const QRectF &area)
{
    return isUpright(matrix) ? matrix.mapRect(area.normalized()) : QRectF();
}

bool covers(const QRectF &outer, const QRectF &inner)
{
    constexpr double slack = PageSurvey::edgeTolerance;
    return !outer.isEmpty() && outer.adjusted(-slack, -slack, slack, slack).contains(inner);
}

struct GraphicsState {
    QTransform matrix;
    QRectF clip;         ///< The part of the page that is certainly not clipped away.
    bool isPlain = true; ///< No transparency.
    bool fillsBlack = true;
    int textMode = 0;
    QString missingFont;
};

/// Follows a content stream's operators, noting what they leave to be seen.
class ContentWalker : public PdfObject::ParserCallbacks
{
public:
    ContentWalker(PageSurvey &survey, const PdfObject &resources, const GraphicsState &state,
                  int &formCount, int depth)
        : m_survey(survey)
        , m_resources(resources)
        , m_state(state)
        , m_formCount(formCount)
        , m_depth(depth)
    {
    }

    using ParserCallbacks::handleObject;
    void handleObject(PdfObject object) override
    {
        if (!object.isOperator()) {
            m_operands.push_back(object);
            return;
        }
        const std::string name = object.getOperatorValue();
        if (!changeState(name) && !changeFill(name) && !buildPath(name))
            paint(name);
        m_operands.clear();
    }

    void handleEOF() override {}

private:
    PdfObject operand(size_t index) const
    {
        return index < m_operands.size() ? m_operands[index] : PdfObject::newNull();
    }

    PdfObject resource(const char *kind) const
    {
        return entryOf(entryOf(m_resources, kind), nameIn(operand(0)));
    }

    bool changeState(const std::string &name)
    {
        if (name == "q") {
            m_saved.push_back(m_state);
        } else if (name == "Q" && !m_saved.empty()) {
            m_state = m_saved.back();
            m_saved.pop_back();
        } else if (name == "cm") {
            m_state.matrix = matrixOf(m_operands) * m_state.matrix;
        } else if (name == "gs") {
            m_state.isPlain &= !hasEffects(resource("/ExtGState"));
        } else if (name == "Tr") {
            m_state.textMode = integerOf(operand(0));
        } else if (name == "Tf") {
            m_state.missingFont = missingNameOf(resource("/Font"));
        } else if (name == "BDC" || name == "BMC") {
            m_inLayer.push_back(nameIn(operand(0)) == "/OC");
        } else if (name == "EMC" && !m_inLayer.empty()) {
            m_inLayer.pop_back();
        } else {
            return false;
        }
        return true;
    }

    bool changeFill(const std::string &name)
    {
        static const std::set<std::string> others{"k", "cs", "sc", "scn"};
        const auto isZero = [](const PdfObject &number) { return numberOf(number, 1) == 0; };
        if (name != "g" && name != "rg" && !others.contains(name))
            return false;
        m_state.fillsBlack = !others.contains(name) && std::ranges::all_of(m_operands, isZero);
        return true;
    }

    bool buildPath(const std::string &name)
    {
        if (name == "re" || name == "l" || name == "c" || name == "v" || name == "y")
            ++m_survey.pathSegments;
        if (name == "re") {
            const QRectF area(numberOf(operand(0)), numberOf(operand(1)), numberOf(operand(2)),
                              numberOf(operand(3)));
            m_pathArea = ++m_pathParts == 1 ? uprightArea(m_state.matrix, area) : QRectF();
        } else if (name == "m") {
            ++m_pathParts;
            m_pathArea = {};
        } else if (name == "W" || name == "W*") {
            m_state.clip &= m_pathArea;
        } else if (name == "n") {
            m_pathParts = 0;
        } else {
            return false;
        }
        return true;
    }

    void paint(const std::string &name)
    {
        static const std::set<std::string> marks{"S",  "s", "f",  "F",  "f*", "B",
                                                 "B*", "b", "b*", "sh", "BI"};
        if (marks.contains(name)) {
            m_survey.hasMarks = true;
            m_pathParts = 0;
        } else if (name == "Tj" || name == "TJ" || name == "'" || name == "\"") {
            showText();
        } else if (name == "Do") {
            const PdfObject object = resource("/XObject");
            if (nameIn(entryOf(object, "/Subtype")) == "/Image")
                showImage(object);
            else
                showForm(object);
        }
    }

    void showText()
    {
        constexpr int invisible = 3;
        if (m_state.textMode == invisible || m_operands.empty())
            return;
        m_state.isPlain &= m_state.textMode < invisible; // The higher modes clip.
        m_survey.hasMarks = true;
        for (PdfObject part : membersOf(m_operands.back()))
            m_survey.textBytes += part.isString() ? qsizetype(part.getStringValue().size()) : 0;
        if (!m_state.missingFont.isEmpty() && !m_survey.missingFonts.contains(m_state.missingFont))
            m_survey.missingFonts.append(m_state.missingFont);
    }

    bool drawsPlainly(const PdfObject &object) const
    {
        return m_state.isPlain && entryOf(object, "/OC").isNull() &&
               std::find(m_inLayer.begin(), m_inLayer.end(), true) == m_inLayer.end();
    }

    void showImage(const PdfObject &image)
    {
        const QRectF area = uprightArea(m_state.matrix, {0, 0, 1, 1});
        const bool isPlain = drawsPlainly(image) && covers(m_state.clip, area & m_survey.box) &&
                             entryOf(image, "/SMask").isNull() &&
                             entryOf(image, "/Mask").isNull() &&
                             integerOf(entryOf(image, "/SMaskInData")) == 0 &&
                             (!isStencil(image) || m_state.fillsBlack);
        // Some OCR programs hide their text by drawing the scan over it.
        if (isPlain && !isStencil(image) && covers(area, m_survey.box))
            m_survey = {m_survey.box, m_survey.rotation, m_survey.userUnit};
        m_survey.images.push_back({image, m_state.matrix, isPlain});
    }

    void showForm(PdfObject form)
    {
        if (!form.isStream() || ++m_formCount > mostFormsOnAPage || m_depth >= deepestForm) {
            m_survey.hasMarks = true;
            return;
        }
        GraphicsState state = m_state;
        state.matrix = matrixOf(membersOf(entryOf(form, "/Matrix"))) * state.matrix;
        state.clip &= uprightArea(state.matrix, rectangleOf(entryOf(form, "/BBox")));
        state.isPlain = drawsPlainly(form);
        PdfObject own = entryOf(form, "/Resources");
        ContentWalker inner(m_survey, own.isNull() ? m_resources : own, state, m_formCount,
                            m_depth + 1);
        form.parseAsContents(&inner);
    }

    PageSurvey &m_survey;
    PdfObject m_resources;
    GraphicsState m_state;
    std::vector<GraphicsState> m_saved;
    std::vector<PdfObject> m_operands;
    std::vector<bool> m_inLayer;
    int m_pathParts = 0;
    QRectF m_pathArea; ///< Empty unless the path is one rectangle.
    int &m_formCount;
    int m_depth;
};

} // namespace

PageSurvey surveyPage(const PdfObject &page)
{
    QPDFPageObjectHelper helper(page);
    PageSurvey survey;
    survey.box = rectangleOf(helper.getAttribute("/MediaBox", false));
    if (const QRectF crop = rectangleOf(helper.getAttribute("/CropBox", false)); crop.isValid())
        survey.box &= crop;
    survey.rotation = (integerOf(helper.getAttribute("/Rotate", false)) % 360 + 360) % 360;
    if (const double unit = numberOf(entryOf(page, "/UserUnit")); unit > 0)
        survey.userUnit = unit;

    const PdfObject resources = helper.getAttribute("/Resources", false);
    if (!survey.box.isValid() || survey.rotation % 90 != 0 || !isWorthReading(resources))
        return survey;
    int formCount = 0;
    ContentWalker walker(survey, resources, {.clip = survey.box}, formCount, 0);
    helper.parseContents(&walker);
    const std::vector<PdfObject> annotations = membersOf(entryOf(page, "/Annots"));
    survey.hasMarks |= std::any_of(annotations.begin(), annotations.end(), isVisibleAnnotation);
    return survey;
}

} // namespace recto
