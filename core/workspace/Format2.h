#pragma once

namespace recto {

class Database;

/// The part of the step to format 2 that follows schema/2-*.sql. A page's one recipe becomes the
/// master's and the text's, so that neither is made again.
void splitRecipesOfFormat1(const Database &database);

} // namespace recto
