<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_ES">
<context>
    <name>AnswerCover</name>
    <message>
        <source>Show the answers</source>
        <translation>Mostrar las respuestas</translation>
    </message>
    <message>
        <source>The answers are hidden while you work by hand.</source>
        <translation>Las respuestas están ocultas mientras trabajas a mano.</translation>
    </message>
</context>
<context>
    <name>Canvas</name>
    <message>
        <source>This could not be drawn. %1</source>
        <translation>No se pudo dibujar. %1</translation>
    </message>
</context>
<context>
    <name>CheckDialog</name>
    <message>
        <source>Your iterates</source>
        <translation>Tus iterados</translation>
    </message>
    <message>
        <source>Marks</source>
        <translation>Corrección</translation>
    </message>
    <message>
        <source>Check my work</source>
        <translation>Revisar mi trabajo</translation>
    </message>
    <message>
        <source>✓ is right, ✗ is wrong, and ↳ is right arithmetic that follows from a wrong entry.</source>
        <translation>✓ es correcto, ✗ es incorrecto y ↳ es un cálculo correcto que parte de un valor incorrecto.</translation>
    </message>
    <message>
        <source>There are no equations to check against.</source>
        <translation>No hay ecuaciones con las que comparar.</translation>
    </message>
    <message>
        <source>The Arithmetic tab works each step of this problem out.</source>
        <translation>La pestaña Cálculo desarrolla cada paso de este problema.</translation>
    </message>
    <message>
        <source>This problem is too large to work by hand.</source>
        <translation>Este problema es demasiado grande para hacerlo a mano.</translation>
    </message>
    <message>
        <source>Work can be checked for up to %1 unknowns.</source>
        <translation>Se puede revisar el trabajo con hasta %1 incógnitas.</translation>
    </message>
    <message>
        <source>Checked against %1 on the problem in the window, from the start %2.</source>
        <translation>Comparado con %1 en el problema de la ventana, desde el valor inicial %2.</translation>
    </message>
    <message>
        <source>The first wrong entry is %1 in sweep %2: you have %3, and it should be %4.</source>
        <translation>El primer valor incorrecto es %1 en la iteración %2: tienes %3 y debería ser %4.</translation>
    </message>
    <message>
        <source>Every entry is right, allowing for rounding.</source>
        <translation>Todos los valores son correctos, salvo redondeo.</translation>
    </message>
    <message>
        <source>This cannot be checked.</source>
        <translation>Esto no se puede revisar.</translation>
    </message>
    <message>
        <source>Your earlier numbers give %1</source>
        <translation>Tus números anteriores dan %1</translation>
    </message>
    <message>
        <source>Right arithmetic, but it comes after a wrong entry</source>
        <translation>Cálculo correcto, pero viene tras un valor incorrecto</translation>
    </message>
    <message>
        <source>Work cannot be checked for this kind of problem.</source>
        <translation>En este tipo de problema no se puede comprobar el trabajo.</translation>
    </message>
    <message>
        <source>Type or paste your iterates: one to a line, with spaces between the unknowns.</source>
        <translation>Escribe o pega tus iterados: uno por línea, con espacios entre las incógnitas.</translation>
    </message>
    <message>
        <source>The first wrong entry is %1 in step %2: you have %3, and it should be %4.</source>
        <translation>El primer valor incorrecto es %1 en el paso %2: tienes %3 y debería ser %4.</translation>
    </message>
</context>
<context>
    <name>Classroom</name>
    <message>
        <source>Lessons</source>
        <translation>Lecciones</translation>
    </message>
    <message>
        <source>&amp;Lessons</source>
        <translation>&amp;Lecciones</translation>
    </message>
    <message>
        <source>&amp;Open a lesson…</source>
        <translation>&amp;Abrir una lección…</translation>
    </message>
    <message>
        <source>&amp;Next unknown</source>
        <translation>Incógnita &amp;siguiente</translation>
    </message>
    <message>
        <source>&amp;Previous unknown</source>
        <translation>Incógnita an&amp;terior</translation>
    </message>
    <message>
        <source>&amp;Check my work…</source>
        <translation>&amp;Revisar mi trabajo…</translation>
    </message>
    <message>
        <source>New &amp;exercise…</source>
        <translation>Nuevo &amp;ejercicio…</translation>
    </message>
    <message>
        <source>&amp;Write a lesson</source>
        <translation>Escri&amp;bir una lección</translation>
    </message>
</context>
<context>
    <name>ClassroomSentences</name>
    <message>
        <source>Make %1 Gauss-Seidel sweeps from zero, with the equations in this order. Extrapolate the last three by Aitken&apos;s formula, and guess the solution, which is in whole numbers.</source>
        <translation>Haz %1 iteraciones de Gauss-Seidel desde cero, con las ecuaciones en este orden. Extrapola las tres últimas con la fórmula de Aitken y adivina la solución, que es de números enteros.</translation>
    </message>
    <message>
        <source>Once reordered, the matrix is strictly diagonally dominant.</source>
        <translation>Una vez reordenada, la matriz es estrictamente diagonalmente dominante.</translation>
    </message>
    <message>
        <source>The sweeps diverge through one real eigenvalue, which Aitken&apos;s formula removes.</source>
        <translation>Las iteraciones divergen por un valor propio real, que la fórmula de Aitken elimina.</translation>
    </message>
    <message>
        <source>The matrix is strictly diagonally dominant.</source>
        <translation>La matriz es estrictamente diagonalmente dominante.</translation>
    </message>
    <message>
        <source>%1, with the equations in the order %2.</source>
        <translation>%1, con las ecuaciones en el orden %2.</translation>
    </message>
    <message>
        <source>You seem to have used the old values, as in Jacobi. %1 uses each new value as soon as it is found.</source>
        <translation>Parece que usaste los valores anteriores, como en Jacobi. %1 usa cada valor nuevo en cuanto se obtiene.</translation>
    </message>
    <message>
        <source>You seem to have used new values, as in Gauss-Seidel. Jacobi keeps the old ones for the whole sweep.</source>
        <translation>Parece que usaste valores nuevos, como en Gauss-Seidel. Jacobi conserva los anteriores durante toda la iteración.</translation>
    </message>
    <message>
        <source>You seem to have applied ω after the sweep. Relax each unknown at once, and use its relaxed value in the next equation.</source>
        <translation>Parece que aplicaste ω después del barrido. Relaja cada incógnita de inmediato y usa su valor relajado en la ecuación siguiente.</translation>
    </message>
    <message>
        <source>You seem to have left out ω = %1.</source>
        <translation>Parece que omitiste ω = %1.</translation>
    </message>
    <message>
        <source>You seem to have multiplied by ω but left out (1 − ω) times the old %1.</source>
        <translation>Parece que multiplicaste por ω, pero omitiste (1 − ω) por el valor anterior de %1.</translation>
    </message>
    <message>
        <source>The sign is wrong. Look at the sign of the coefficient of %1, by which you divide.</source>
        <translation>El signo está mal. Mira el signo del coeficiente de %1, entre el que divides.</translation>
    </message>
    <message>
        <source>The term in %1 seems to have the wrong sign. It changes sign as it crosses the equals sign.</source>
        <translation>El término en %1 parece tener mal el signo. Cambia de signo al pasar al otro miembro.</translation>
    </message>
    <message>
        <source>The other unknowns&apos; terms seem to have the wrong sign. They change sign as they cross the equals sign.</source>
        <translation>Los términos de las otras incógnitas parecen tener mal el signo. Cambian de signo al pasar al otro miembro.</translation>
    </message>
    <message>
        <source>The right-hand side seems to have the wrong sign.</source>
        <translation>El término independiente parece tener mal el signo.</translation>
    </message>
    <message>
        <source>You seem to have used the old %1, though this sweep has already found a new one.</source>
        <translation>Parece que usaste el valor anterior de %1, aunque esta iteración ya obtuvo uno nuevo.</translation>
    </message>
    <message>
        <source>You seem to have left out the term in %1.</source>
        <translation>Parece que omitiste el término en %1.</translation>
    </message>
    <message>
        <source>You seem not to have divided by the coefficient of %1.</source>
        <translation>Parece que no dividiste entre el coeficiente de %1.</translation>
    </message>
    <message>
        <source>None of the usual slips gives your number. Check the arithmetic, the start and the method.</source>
        <translation>Ninguno de los descuidos habituales da tu número. Revisa los cálculos, el valor inicial y el método.</translation>
    </message>
    <message>
        <source>Take %1 steps of Newton&apos;s method from x = %2, and give the root to two decimals.</source>
        <translation>Da %1 pasos del método de Newton desde x = %2 y escribe la raíz con dos decimales.</translation>
    </message>
    <message>
        <source>Take %1 steps from x = %2, and give the fixed point to two decimals. Say why the steps converge there.</source>
        <translation>Da %1 pasos desde x = %2 y escribe el punto fijo con dos decimales. Explica por qué los pasos convergen a él.</translation>
    </message>
    <message>
        <source>Say why SOR must converge. Then make %1 sweeps from zero with ω = %2, and guess the solution, which is in whole numbers.</source>
        <translation>Explica por qué SOR tiene que converger. Después haz %1 iteraciones desde cero con ω = %2 y adivina la solución, que es de números enteros.</translation>
    </message>
    <message>
        <source>Put the equations in an order for which %2 must converge. Then make %1 sweeps from zero, and guess the solution, which is in whole numbers.</source>
        <translation>Ordena las ecuaciones de modo que %2 tenga que converger. Después haz %1 iteraciones desde cero y adivina la solución, que es de números enteros.</translation>
    </message>
    <message>
        <source>Say why %2 must converge. Then make %1 sweeps from zero, and guess the solution, which is in whole numbers.</source>
        <translation>Explica por qué %2 tiene que converger. Después haz %1 iteraciones desde cero y adivina la solución, que es de números enteros.</translation>
    </message>
    <message>
        <source>The root is simple, so each step about doubles the right digits.</source>
        <translation>La raíz es simple, así que cada paso duplica, más o menos, las cifras correctas.</translation>
    </message>
    <message>
        <source>There |g′| = %1, which is below 1.</source>
        <translation>Allí |g′| = %1, que es menor que 1.</translation>
    </message>
    <message>
        <source>The matrix is symmetric and strictly dominant with a positive diagonal, so it is positive definite.</source>
        <translation>La matriz es simétrica y estrictamente dominante, con diagonal positiva, así que es definida positiva.</translation>
    </message>
    <message>
        <source>You seem to have stepped the wrong way. The correction is taken away from the last value.</source>
        <translation>Parece que has dado el paso al revés. La corrección se resta del último valor.</translation>
    </message>
    <message>
        <source>Exercise: %1 × %1</source>
        <translation>Ejercicio: %1 × %1</translation>
    </message>
    <message>
        <source>Exercise: %1</source>
        <translation>Ejercicio: %1</translation>
    </message>
</context>
<context>
    <name>Commands</name>
    <message>
        <source>What works:</source>
        <translation>Lo que funciona:</translation>
    </message>
    <message>
        <source>Exporting: %1%</source>
        <translation>Exportando: %1%</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Aviso: %1</translation>
    </message>
    <message>
        <source>The table is whole, and so too large for TeX to set.</source>
        <translation>La tabla está completa, y por eso es demasiado grande para que TeX la componga.</translation>
    </message>
    <message>
        <source>The exercises are in %1, and their key is in %2.</source>
        <translation>Los ejercicios están en %1, y sus soluciones en %2.</translation>
    </message>
    <message>
        <source>Tried, and better: %1</source>
        <translation>Probado, y mejor: %1</translation>
    </message>
    <message>
        <source>Residual %1, relative %2.</source>
        <translation>Residuo %1, relativo %2.</translation>
    </message>
    <message>
        <source>The last estimate:</source>
        <translation>La última estimación:</translation>
    </message>
    <message>
        <source>… of %1 unknowns; --json gives them all.</source>
        <translation>… de %1 incógnitas; --json las da todas.</translation>
    </message>
    <message>
        <source>Chose %1</source>
        <translation>Se eligió %1</translation>
    </message>
    <message>
        <source>Found no better order of the equations.</source>
        <translation>No se encontró un orden mejor de las ecuaciones.</translation>
    </message>
    <message>
        <source>the input of --rhs</source>
        <translation>la entrada de --rhs</translation>
    </message>
    <message>
        <source>the input</source>
        <translation>la entrada</translation>
    </message>
    <message>
        <source>the output</source>
        <translation>la salida</translation>
    </message>
    <message>
        <source>the exercises</source>
        <translation>los ejercicios</translation>
    </message>
    <message>
        <source>their key</source>
        <translation>sus soluciones</translation>
    </message>
    <message>
        <source>the output of --%1</source>
        <translation>la salida de --%1</translation>
    </message>
</context>
<context>
    <name>Constants</name>
    <message>
        <source>Add a constant</source>
        <translation>Añadir una constante</translation>
    </message>
    <message>
        <source>It gets the value 1, and a slider beside the settings.</source>
        <translation>Recibe el valor 1 y un deslizador junto a los ajustes.</translation>
    </message>
    <message>
        <source>adding of a constant</source>
        <translation>adición de una constante</translation>
    </message>
    <message>
        <source>Add the constant %1</source>
        <translation>Añadir la constante %1</translation>
    </message>
    <message>
        <source>Least %1</source>
        <translation>Mínimo de %1</translation>
    </message>
    <message>
        <source>Greatest %1</source>
        <translation>Máximo de %1</translation>
    </message>
    <message>
        <source>Slider of %1</source>
        <translation>Deslizador de %1</translation>
    </message>
    <message>
        <source>The lower end must come first.</source>
        <translation>El extremo inferior debe ir primero.</translation>
    </message>
    <message>
        <source>change of a slider&apos;s range</source>
        <translation>cambio del intervalo de un deslizador</translation>
    </message>
</context>
<context>
    <name>Content</name>
    <message>
        <source>The sum of 1/n²</source>
        <translation>La suma de 1/n²</translation>
    </message>
    <message>
        <source>The error is about 1/n, so the ratio of the differences tends to 1, and each of Aitken&apos;s orders only halves the error. Known sequences remove 1/n, 1/n², … one after another.</source>
        <translation>El error es de cerca de 1/n, así que la razón de las diferencias tiende a 1 y cada orden de Aitken solo reduce el error a la mitad. Las sucesiones conocidas eliminan 1/n, 1/n², … uno tras otro.</translation>
    </message>
    <message>
        <source>L-shaped bracket</source>
        <translation>Escuadra en L</translation>
    </message>
    <message>
        <source>Poisson&apos;s equation on oblong cells</source>
        <translation>Ecuación de Poisson en celdas rectangulares</translation>
    </message>
    <message>
        <source>Chip on a heat spreader</source>
        <translation>Chip sobre un difusor de calor</translation>
    </message>
    <message>
        <source>A section through a silicon chip that makes 5,000 W for each metre of depth, on a copper spreader cooled from below by water at 25 °C. No temperature is held anywhere, so sweeps are very slow to find the overall level, and multigrid finds it in a few steps. All the heat made leaves through the bottom edge.</source>
        <translation>Sección de un chip de silicio que genera 5&#x202f;000 W por metro de profundidad, sobre un difusor de cobre enfriado por debajo con agua a 25 °C. No hay ninguna temperatura fija, así que las iteraciones tardan mucho en hallar el nivel general, y multimalla lo halla en pocos pasos. Todo el calor generado sale por el borde inferior.</translation>
    </message>
    <message>
        <source>Coaxial cable</source>
        <translation>Cable coaxial</translation>
    </message>
    <message>
        <source>The core is at 100 V and the screen at 0 V, with a slightly leaky insulator between them. The voltage falls with the logarithm of the radius, and the leakage is 2πk × 100 V / ln 4, or 4.53e-7 A for each metre of cable. Neither circle follows the grid, yet the error falls nearly as the square of the spacing.</source>
        <translation>El núcleo está a 100 V y el blindaje a 0 V, con un aislante con leves fugas entre ambos. El voltaje cae con el logaritmo del radio, y la fuga es 2πk × 100 V / ln 4, o 4.53e-7 A por metro de cable. Ningún círculo sigue la malla, pero el error baja casi como el cuadrado del espaciado.</translation>
    </message>
    <message>
        <source>A complex pair</source>
        <translation>Un par complejo</translation>
    </message>
    <message>
        <source>The dominant eigenvalues of Gauss-Seidel are 0.34 ± 0.80i, so the iterates spiral in towards x = 1, y = 2, z = −1. Their differences have no single ratio, and Aitken&apos;s formula gains next to nothing. Deflation or Shanks of order 2 removes both modes at once.</source>
        <translation>Los valores propios dominantes de Gauss-Seidel son 0.34 ± 0.80i, así que los iterados van en espiral hacia x = 1, y = 2, z = −1. Sus diferencias no tienen una razón única, y la fórmula de Aitken no gana casi nada. La deflación o Shanks de orden 2 elimina ambos modos a la vez.</translation>
    </message>
    <message>
        <source>A cubic, form 1: it runs away</source>
        <translation>Una cúbica, forma 1: se dispara</translation>
    </message>
    <message>
        <source>One of five ways in which Burden and Faires&apos; Numerical Analysis turns x³ + 4x² − 10 = 0 into x = g(x). The root is 1.36523. Here g′ = −15.5 at the root, which throws the iterates off within a few sweeps.</source>
        <translation>Una de las cinco formas en que el Análisis numérico de Burden y Faires convierte x³ + 4x² − 10 = 0 en x = g(x). La raíz es 1.36523. Aquí g′ = −15.5 en la raíz, lo que dispara los iterados en pocas iteraciones.</translation>
    </message>
    <message>
        <source>A cubic, form 2: it leaves its domain</source>
        <translation>Una cúbica, forma 2: sale de su dominio</translation>
    </message>
    <message>
        <source>One of five ways in which Burden and Faires&apos; Numerical Analysis turns x³ + 4x² − 10 = 0 into x = g(x). The root is 1.36523. Here the root repels, and the third sweep asks for the square root of a negative number.</source>
        <translation>Una de las cinco formas en que el Análisis numérico de Burden y Faires convierte x³ + 4x² − 10 = 0 en x = g(x). La raíz es 1.36523. Aquí la raíz repele, y la tercera iteración pide la raíz cuadrada de un número negativo.</translation>
    </message>
    <message>
        <source>A cubic, form 3: it converges slowly</source>
        <translation>Una cúbica, forma 3: converge despacio</translation>
    </message>
    <message>
        <source>One of five ways in which Burden and Faires&apos; Numerical Analysis turns x³ + 4x² − 10 = 0 into x = g(x). The root is 1.36523. Here g′ = −0.512, so each sweep halves the error, and Aitken has plenty to gain.</source>
        <translation>Una de las cinco formas en que el Análisis numérico de Burden y Faires convierte x³ + 4x² − 10 = 0 en x = g(x). La raíz es 1.36523. Aquí g′ = −0.512, así que cada iteración reduce el error a la mitad y Aitken tiene mucho que ganar.</translation>
    </message>
    <message>
        <source>A cubic, form 4: it converges quickly</source>
        <translation>Una cúbica, forma 4: converge rápido</translation>
    </message>
    <message>
        <source>One of five ways in which Burden and Faires&apos; Numerical Analysis turns x³ + 4x² − 10 = 0 into x = g(x). The root is 1.36523. Here g′ = −0.127, and each sweep gains almost a digit. Steffensen&apos;s method doubles the digits in each cycle.</source>
        <translation>Una de las cinco formas en que el Análisis numérico de Burden y Faires convierte x³ + 4x² − 10 = 0 en x = g(x). La raíz es 1.36523. Aquí g′ = −0.127, y cada iteración gana casi una cifra. El método de Steffensen duplica las cifras en cada ciclo.</translation>
    </message>
    <message>
        <source>A cubic, form 5: Newton&apos;s method</source>
        <translation>Una cúbica, forma 5: método de Newton</translation>
    </message>
    <message>
        <source>One of five ways in which Burden and Faires&apos; Numerical Analysis turns x³ + 4x² − 10 = 0 into x = g(x). The root is 1.36523. This one is Newton&apos;s method. Its g′ is 0 at the root, so each sweep doubles the right digits.</source>
        <translation>Una de las cinco formas en que el Análisis numérico de Burden y Faires convierte x³ + 4x² − 10 = 0 en x = g(x). La raíz es 1.36523. Esta es el método de Newton. Su g′ es 0 en la raíz, así que cada iteración duplica las cifras correctas.</translation>
    </message>
    <message>
        <source>Seepage under a dam</source>
        <translation>Filtración bajo una presa</translation>
    </message>
    <message>
        <source>Cooling fin</source>
        <translation>Aleta de enfriamiento</translation>
    </message>
    <message>
        <source>A first look</source>
        <translation>Un primer vistazo</translation>
    </message>
    <message>
        <source>Gauss-Seidel warms a plate from its right edge. Each order of extrapolation removes the slowest part of the error that is left, so it falls faster than the order before, and its ratio settles on a dashed line: an eigenvalue, or a “ghost” made of two. Press Play, or drag ω.</source>
        <translation>Gauss-Seidel calienta una placa desde su borde derecho. Cada orden de extrapolación elimina la parte más lenta del error que queda, así que baja más rápido que el orden anterior, y su razón se estabiliza en una línea discontinua: un valor propio, o un «fantasma» hecho de dos. Pulsa Reproducir o arrastra ω.</translation>
    </message>
    <message>
        <source>Gauss-Seidel converges, Jacobi does not</source>
        <translation>Gauss-Seidel converge, Jacobi no</translation>
    </message>
    <message>
        <source>Jacobi converges, Gauss-Seidel does not</source>
        <translation>Jacobi converge, Gauss-Seidel no</translation>
    </message>
    <message>
        <source>Kepler&apos;s equation</source>
        <translation>Ecuación de Kepler</translation>
    </message>
    <message>
        <source>Where is a comet at a given time? Its eccentric anomaly E solves E = M + e sin E, in which M stands for the time and e for the orbit&apos;s eccentricity. Here g′ = e cos E, so a long, thin orbit is slow to compute near the sun.</source>
        <translation>¿Dónde está un cometa en un instante dado? Su anomalía excéntrica E cumple E = M + e sin E, donde M representa el tiempo y e la excentricidad de la órbita. Aquí g′ = e cos E, así que una órbita larga y estrecha es lenta de calcular cerca del Sol.</translation>
    </message>
    <message>
        <source>Leibniz&apos;s series for π</source>
        <translation>Serie de Leibniz para π</translation>
    </message>
    <message>
        <source>The logistic map</source>
        <translation>La aplicación logística</translation>
    </message>
    <message>
        <source>NAFEMS benchmark T4</source>
        <translation>Prueba NAFEMS T4</translation>
    </message>
    <message>
        <source>PageRank as an eigenvector</source>
        <translation>PageRank como vector propio</translation>
    </message>
    <message>
        <source>Each column tells where a reader of that page goes next: along one of its links 85 % of the time, and otherwise to any page. The ranks are the eigenvector whose eigenvalue is 1. Press Play, and watch rank flow along the links.</source>
        <translation>Cada columna dice adónde va después un lector de esa página: por uno de sus enlaces el 85 % de las veces, y si no, a cualquier página. Los rangos son el vector propio de valor propio 1. Pulsa Reproducir y mira cómo fluye el rango por los enlaces.</translation>
    </message>
    <message>
        <source>PageRank of five pages</source>
        <translation>PageRank de cinco páginas</translation>
    </message>
    <message>
        <source>Convergent 2 × 2</source>
        <translation>2 × 2 convergente</translation>
    </message>
    <message>
        <source>The start is far from the solution, x = 3 and y = 1, and each Gauss-Seidel sweep multiplies the error by −0.5. With a single mode in the error, one Aitken step lands on the solution at sweep 3.</source>
        <translation>El valor inicial está lejos de la solución, x = 3 e y = 1, y cada iteración de Gauss-Seidel multiplica el error por −0.5. Con un solo modo en el error, un paso de Aitken cae en la solución en la iteración 3.</translation>
    </message>
    <message>
        <source>Convergent 3 × 3</source>
        <translation>3 × 3 convergente</translation>
    </message>
    <message>
        <source>Gauss-Seidel swings slowly towards x = y = z = 1, because its dominant eigenvalue is −0.819. After ten sweeps the plain iterate is still off in the first decimal, while its extrapolation is right to five.</source>
        <translation>Gauss-Seidel oscila despacio hacia x = y = z = 1, porque su valor propio dominante es −0.819. Tras diez iteraciones, el iterado simple aún falla en el primer decimal, mientras que su extrapolación acierta cinco.</translation>
    </message>
    <message>
        <source>Divergent 2 × 2</source>
        <translation>2 × 2 divergente</translation>
    </message>
    <message>
        <source>Each sweep multiplies the error by −15, so Gauss-Seidel runs away. The iterates still form a geometric series about the solution, and extrapolation recovers x = y = 1 from them.</source>
        <translation>Cada iteración multiplica el error por −15, así que Gauss-Seidel se dispara. Aun así, los iterados forman una serie geométrica en torno a la solución, y la extrapolación recupera de ellos x = y = 1.</translation>
    </message>
    <message>
        <source>Divergent 4 × 4</source>
        <translation>4 × 4 divergente</translation>
    </message>
    <message>
        <source>Divergent 6 × 6</source>
        <translation>6 × 6 divergente</translation>
    </message>
    <message>
        <source>Heated plate, 21 unknowns</source>
        <translation>Placa calentada, 21 incógnitas</translation>
    </message>
    <message>
        <source>A 20 × 10 cm plate is held at 100 °C on the right and at 0 °C on its other edges. Extrapolation saves sweeps while the dominant eigenvalue of SOR is real. Raise ω past about 1.25, where it becomes a complex pair, and the ratios no longer settle.</source>
        <translation>Una placa de 20 × 10 cm se mantiene a 100 °C a la derecha y a 0 °C en sus otros bordes. La extrapolación ahorra iteraciones mientras el valor propio dominante de SOR es real. Sube ω más allá de 1.25, más o menos, donde pasa a ser un par complejo, y las razones ya no se estabilizan.</translation>
    </message>
    <message>
        <source>The power method on a 3 × 3 matrix</source>
        <translation>El método de la potencia en una matriz 3 × 3</translation>
    </message>
    <message>
        <source>Textbook plate, one edge insulated</source>
        <translation>Placa de libro, con un borde aislado</translation>
    </message>
    <message>
        <source>Chapra and Canale&apos;s plate with its bottom edge insulated. The three nodes on that edge become unknowns, and the isotherms meet it at right angles because no heat crosses it. With one edge fewer to pin the error down, the iteration is slower.</source>
        <translation>La placa de Chapra y Canale con el borde inferior aislado. Los tres nodos de ese borde pasan a ser incógnitas, y las isotermas lo cortan en ángulo recto porque no lo cruza calor. Con un borde menos que sujete el error, la iteración es más lenta.</translation>
    </message>
    <message>
        <source>Textbook heated plate</source>
        <translation>Placa calentada de libro</translation>
    </message>
    <message>
        <source>Chapra and Canale&apos;s plate: nine unknowns, with edges at 75, 100, 50 and 0 °C. SOR with ω = 1.5 stops after 9 sweeps, when no node changes by more than 1 %. Their ω is well above the best one, 1.17: go there and count the sweeps again.</source>
        <translation>La placa de Chapra y Canale: nueve incógnitas, con bordes a 75, 100, 50 y 0 °C. SOR con ω = 1.5 se detiene tras 9 iteraciones, cuando ningún nodo cambia más del 1 %. Su ω está muy por encima del óptimo, 1.17: ve a él y cuenta de nuevo las iteraciones.</translation>
    </message>
    <message>
        <source>Two curves that cross</source>
        <translation>Dos curvas que se cortan</translation>
    </message>
    <message>
        <source>Only ω &lt; 1 converges</source>
        <translation>Solo converge con ω &lt; 1</translation>
    </message>
    <message>
        <source>Wall of two materials</source>
        <translation>Pared de dos materiales</translation>
    </message>
    <message>
        <source>20 cm of brick and 10 cm of mineral wool stand between a room at 20 °C and a night at −10 °C. The same 10.8 W/m² cross both layers, so the profile is two straight lines that meet at 17 °C: the wool takes nine tenths of the drop.</source>
        <translation>20 cm de ladrillo y 10 cm de lana mineral separan una habitación a 20 °C de una noche a −10 °C. Los mismos 10.8 W/m² cruzan ambas capas, así que el perfil son dos rectas que se unen a 17 °C: la lana se lleva nueve décimos de la caída.</translation>
    </message>
    <message>
        <source>A zero on the diagonal</source>
        <translation>Un cero en la diagonal</translation>
    </message>
    <message>
        <source>The first equation has no x in it, so it cannot be solved for x and no sweep can start. Nothing is wrong with the system, whose solution is x = 2, y = −1, z = 1. In another order the same equations are diagonally dominant.</source>
        <translation>La primera ecuación no tiene x, así que no se puede despejar x ni empezar a iterar. Nada falla en el sistema, cuya solución es x = 2, y = −1, z = 1. En otro orden, las mismas ecuaciones son diagonalmente dominantes.</translation>
    </message>
    <message>
        <source>One sweep by hand</source>
        <translation>Una iteración a mano</translation>
    </message>
    <message>
        <source>Solve each equation for its own unknown, and use every new value at once.</source>
        <translation>Despeja de cada ecuación su incógnita y usa cada valor nuevo de inmediato.</translation>
    </message>
    <message>
        <source>Solve for x</source>
        <translation>Despeja x</translation>
    </message>
    <message>
        <source>Guess that every unknown is zero. Then solve the first equation for x alone.</source>
        <translation>Supón que todas las incógnitas son cero. Luego despeja x de la primera ecuación.</translation>
    </message>
    <message>
        <source>What is the new x?</source>
        <translation>¿Cuál es la nueva x?</translation>
    </message>
    <message>
        <source>x = 2.75. The first equation now holds, but the other two do not.</source>
        <translation>x = 2.75. Ahora se cumple la primera ecuación, pero no las otras dos.</translation>
    </message>
    <message>
        <source>Use the newest value</source>
        <translation>Usa el valor más nuevo</translation>
    </message>
    <message>
        <source>The second equation gives y. It needs an x, and we now have two: the guess and the new one.</source>
        <translation>La segunda ecuación da y. Necesita una x, y ahora hay dos: la supuesta y la nueva.</translation>
    </message>
    <message>
        <source>Take the newer. What is y?</source>
        <translation>Toma la nueva. ¿Cuánto vale y?</translation>
    </message>
    <message>
        <source>y = 1.65. Using each new value at once is the Gauss-Seidel method.</source>
        <translation>y = 1.65. Usar cada valor nuevo de inmediato es el método de Gauss-Seidel.</translation>
    </message>
    <message>
        <source>Finish the sweep</source>
        <translation>Acaba la iteración</translation>
    </message>
    <message>
        <source>The third equation gives z, from the new x and the new y.</source>
        <translation>La tercera ecuación da z, con la nueva x y la nueva y.</translation>
    </message>
    <message>
        <source>What is z?</source>
        <translation>¿Cuánto vale z?</translation>
    </message>
    <message>
        <source>z = 1.03. One turn for each unknown makes a sweep.</source>
        <translation>z = 1.03. Un turno por incógnita forma una iteración.</translation>
    </message>
    <message>
        <source>Sweep again</source>
        <translation>Itera otra vez</translation>
    </message>
    <message>
        <source>Changing y and z has spoilt the first equation, so we go round again.</source>
        <translation>Cambiar y y z estropeó la primera ecuación, así que damos otra vuelta.</translation>
    </message>
    <message>
        <source>Where are x, y and z heading?</source>
        <translation>¿Hacia dónde van x, y y z?</translation>
    </message>
    <message>
        <source>To x = 3, y = 2 and z = 1. After 6 sweeps the error is only 0.00014.</source>
        <translation>A x = 3, y = 2 y z = 1. Tras 6 iteraciones el error es solo 0.00014.</translation>
    </message>
    <message>
        <source>The same on a plate</source>
        <translation>Lo mismo en una placa</translation>
    </message>
    <message>
        <source>On a plate, each equation says that a node is the mean of its four neighbours. The left edge is at 75 °C and the bottom at 0 °C.</source>
        <translation>En una placa, cada ecuación dice que un nodo es la media de sus cuatro vecinos. El borde izquierdo está a 75 °C y el inferior a 0 °C.</translation>
    </message>
    <message>
        <source>What does the first node become?</source>
        <translation>¿Qué valor toma el primer nodo?</translation>
    </message>
    <message>
        <source>Jacobi against Gauss-Seidel</source>
        <translation>Jacobi frente a Gauss-Seidel</translation>
    </message>
    <message>
        <source>Old values or new ones: what the choice does to the path and to the pace.</source>
        <translation>Valores anteriores o nuevos: cómo afecta la elección al camino y al ritmo.</translation>
    </message>
    <message>
        <source>Jacobi keeps the old values</source>
        <translation>Jacobi usa los valores anteriores</translation>
    </message>
    <message>
        <source>Each equation is a line, and the solution is their crossing. Jacobi finds x and y both from the old point, here the origin.</source>
        <translation>Cada ecuación es una recta, y la solución es su cruce. Jacobi halla x e y desde el punto anterior, aquí el origen.</translation>
    </message>
    <message>
        <source>Where does the first sweep land?</source>
        <translation>¿Dónde cae la primera iteración?</translation>
    </message>
    <message>
        <source>At x = 4.6, y = −0.4, which is on neither line.</source>
        <translation>En x = 4.6, y = −0.4, fuera de ambas rectas.</translation>
    </message>
    <message>
        <source>Two spirals</source>
        <translation>Dos espirales</translation>
    </message>
    <message>
        <source>Here are 8 Jacobi sweeps. Gauss-Seidel instead moves across to one line, and from there up or down to the other.</source>
        <translation>Estas son 8 iteraciones de Jacobi. Gauss-Seidel, en cambio, va en horizontal a una recta, y de ahí sube o baja a la otra.</translation>
    </message>
    <message>
        <source>After as many sweeps, which is closer?</source>
        <translation>Con igual número, ¿cuál se acerca más?</translation>
    </message>
    <message>
        <source>Gauss-Seidel. A sweep multiplies its error by 0.64 in size, and Jacobi&apos;s only by 0.8.</source>
        <translation>Gauss-Seidel. Una iteración multiplica el tamaño de su error por 0.64, y el de Jacobi solo por 0.8.</translation>
    </message>
    <message>
        <source>A race on a plate</source>
        <translation>Carrera en una placa</translation>
    </message>
    <message>
        <source>Jacobi solves this plate in 66 sweeps.</source>
        <translation>Jacobi resuelve esta placa en 66 iteraciones.</translation>
    </message>
    <message>
        <source>How many will Gauss-Seidel need?</source>
        <translation>¿Cuántas necesitará Gauss-Seidel?</translation>
    </message>
    <message>
        <source>Jacobi</source>
        <translation>Jacobi</translation>
    </message>
    <message>
        <source>34, about half. Its factor, 0.5, is the square of Jacobi&apos;s 0.707, so one sweep does the work of two.</source>
        <translation>34, cerca de la mitad. Su factor, 0.5, es el cuadrado del 0.707 de Jacobi, así que una iteración vale por dos.</translation>
    </message>
    <message>
        <source>Is newer always better?</source>
        <translation>¿Lo nuevo es siempre mejor?</translation>
    </message>
    <message>
        <source>This matrix is not diagonally dominant, yet Jacobi converges in 46 sweeps.</source>
        <translation>Esta matriz no es diagonalmente dominante, pero Jacobi converge en 46 iteraciones.</translation>
    </message>
    <message>
        <source>What will Gauss-Seidel do?</source>
        <translation>¿Qué hará Gauss-Seidel?</translation>
    </message>
    <message>
        <source>It diverges: each sweep multiplies the error by −1.875. Neither method is always the better one.</source>
        <translation>Diverge: cada iteración multiplica el error por −1.875. Ninguno de los dos es siempre el mejor.</translation>
    </message>
    <message>
        <source>The ratio is an eigenvalue</source>
        <translation>La razón es un valor propio</translation>
    </message>
    <message>
        <source>Successive changes shrink by a fixed factor, which belongs to the matrix.</source>
        <translation>Los cambios sucesivos decrecen por un factor fijo, propio de la matriz.</translation>
    </message>
    <message>
        <source>A steady pace</source>
        <translation>Ritmo constante</translation>
    </message>
    <message>
        <source>The plot shows how far each sweep moves the iterate, on a logarithmic scale.</source>
        <translation>La gráfica muestra cuánto se mueve el iterado cada vez, en escala logarítmica.</translation>
    </message>
    <message>
        <source>How will the curve go on?</source>
        <translation>¿Cómo seguirá la curva?</translation>
    </message>
    <message>
        <source>In a straight line. Each change is 0.819 times as large as the one before.</source>
        <translation>En línea recta. Cada cambio mide 0.819 veces el anterior.</translation>
    </message>
    <message>
        <source>Measure the ratio</source>
        <translation>Mide la razón</translation>
    </message>
    <message>
        <source>Divide one change of x by the change before it. The path jumps from side to side.</source>
        <translation>Divide un cambio de x entre el cambio anterior. El camino salta de un lado a otro.</translation>
    </message>
    <message>
        <source>Is the ratio positive or negative?</source>
        <translation>¿La razón es positiva o negativa?</translation>
    </message>
    <message>
        <source>Negative: λ = −0.819. Each sweep overshoots, and the next comes back.</source>
        <translation>Negativa: λ = −0.819. Cada iteración se pasa, y la siguiente vuelve.</translation>
    </message>
    <message>
        <source>Where it comes from</source>
        <translation>De dónde viene</translation>
    </message>
    <message>
        <source>A sweep is x ← Mx + c, so it multiplies each change by the matrix M. Soon that is the same as multiplying by one number.</source>
        <translation>Una iteración es x ← Mx + c, así que multiplica cada cambio por la matriz M. Pronto eso equivale a multiplicar por un número.</translation>
    </message>
    <message>
        <source>Which number belongs to M in this way?</source>
        <translation>¿Qué número de M actúa así?</translation>
    </message>
    <message>
        <source>Its largest eigenvalue, −0.819. The next, 0.153, is smaller, so its share soon dies away.</source>
        <translation>Su mayor valor propio, −0.819. El siguiente, 0.153, es menor, y su parte pronto se extingue.</translation>
    </message>
    <message>
        <source>Change the start and b</source>
        <translation>Otro inicio y otro b</translation>
    </message>
    <message>
        <source>We shall keep A, but start far away and take another right-hand side.</source>
        <translation>Mantenemos A, pero partimos de lejos y con otro término independiente.</translation>
    </message>
    <message>
        <source>What will the ratio settle on?</source>
        <translation>¿A qué tenderá la razón?</translation>
    </message>
    <message>
        <source>−0.819 again. M is made from A alone, so neither b nor the start can change the pace.</source>
        <translation>A −0.819 otra vez. M depende solo de A, así que ni b ni el valor inicial cambian el ritmo.</translation>
    </message>
    <message>
        <source>Summing the geometric series</source>
        <translation>Sumar la serie geométrica</translation>
    </message>
    <message>
        <source>If the changes still to come are known, add them all up at once.</source>
        <translation>Si se conocen los cambios que faltan, súmalos todos de una vez.</translation>
    </message>
    <message>
        <source>Spot the pattern</source>
        <translation>Busca el patrón</translation>
    </message>
    <message>
        <source>Three sweeps give x = −1, 5 and 2. The changes are 6 and −3.</source>
        <translation>Tres iteraciones dan x = −1, 5 y 2. Los cambios son 6 y −3.</translation>
    </message>
    <message>
        <source>Without a sweep: what is the next x?</source>
        <translation>Sin iterar: ¿cuál es la siguiente x?</translation>
    </message>
    <message>
        <source>3.5. Each change is λ = −0.5 times the one before.</source>
        <translation>3.5. Cada cambio es λ = −0.5 veces el anterior.</translation>
    </message>
    <message>
        <source>Add up all the changes</source>
        <translation>Suma todos los cambios</translation>
    </message>
    <message>
        <source>From x = −1, the changes e, λe, λ²e, … form a geometric series, with e = 6 and λ = −0.5.</source>
        <translation>Desde x = −1, los cambios e, λe, λ²e, … forman una serie geométrica, con e = 6 y λ = −0.5.</translation>
    </message>
    <message>
        <source>Sum it. Where does x end up?</source>
        <translation>Súmala. ¿Dónde acaba x?</translation>
    </message>
    <message>
        <source>At x = 3, exactly on the crossing. This jump is Aitken&apos;s extrapolation.</source>
        <translation>En x = 3, justo en el cruce. Este salto es la extrapolación de Aitken.</translation>
    </message>
    <message>
        <source>Three unknowns</source>
        <translation>Tres incógnitas</translation>
    </message>
    <message>
        <source>The solution here has x = 1. The error is the sum of two geometric series, with the ratios −0.819 and 0.153.</source>
        <translation>Aquí la solución tiene x = 1. El error es la suma de dos series geométricas, de razones −0.819 y 0.153.</translation>
    </message>
    <message>
        <source>Will the jump be exact again?</source>
        <translation>¿Volverá a ser exacto el salto?</translation>
    </message>
    <message>
        <source>No, but it is close: x = 1.02, while the sweeps are still at 0.19. Only the slower series has been summed.</source>
        <translation>No, pero casi: x = 1.02, mientras las iteraciones aún van por 0.19. Solo se ha sumado la serie más lenta.</translation>
    </message>
    <message>
        <source>What it saves</source>
        <translation>Lo que ahorra</translation>
    </message>
    <message>
        <source>Plain Gauss-Seidel needs 120 sweeps. Now we extrapolate after every one.</source>
        <translation>Gauss-Seidel simple necesita 120 iteraciones. Ahora extrapolamos tras cada una.</translation>
    </message>
    <message>
        <source>How many sweeps will it take?</source>
        <translation>¿Cuántas iteraciones llevará?</translation>
    </message>
    <message>
        <source>15. What is left of the error shrinks by the second ratio, 0.153, with each sweep.</source>
        <translation>15. Lo que queda del error decrece con la segunda razón, 0.153, en cada iteración.</translation>
    </message>
    <message>
        <source>An answer from a diverging run</source>
        <translation>Una respuesta aunque diverja</translation>
    </message>
    <message>
        <source>Iterates that run away still show the point that they run from.</source>
        <translation>Los iterados que huyen aún señalan el punto del que huyen.</translation>
    </message>
    <message>
        <source>Swap the equations</source>
        <translation>Permuta las ecuaciones</translation>
    </message>
    <message>
        <source>This staircase spirals in. If we swap the two equations, the lines stay where they are.</source>
        <translation>Esta escalera es una espiral hacia dentro. Si permutamos las dos ecuaciones, las rectas no se mueven.</translation>
    </message>
    <message>
        <source>Will it still converge?</source>
        <translation>¿Seguirá convergiendo?</translation>
    </message>
    <message>
        <source>No. It goes round the other way, and each sweep multiplies the error by −2.</source>
        <translation>No. Gira al revés, y cada iteración multiplica el error por −2.</translation>
    </message>
    <message>
        <source>Sum it anyway</source>
        <translation>Súmala igual</translation>
    </message>
    <message>
        <source>The sweeps give x = 4, 1 and 7, so e = −3 and λ = −2. This series has no sum.</source>
        <translation>Las iteraciones dan x = 4, 1 y 7, así que e = −3 y λ = −2. Esta serie no tiene suma.</translation>
    </message>
    <message>
        <source>What does Aitken&apos;s formula give all the same?</source>
        <translation>¿Qué da, aun así, la fórmula de Aitken?</translation>
    </message>
    <message>
        <source>x = 3, the solution. The formula finds the centre of the spiral, whichever way it is walked.</source>
        <translation>x = 3, la solución. La fórmula halla el centro de la espiral, se recorra en el sentido que sea.</translation>
    </message>
    <message>
        <source>Two growing modes</source>
        <translation>Dos modos que crecen</translation>
    </message>
    <message>
        <source>Here two eigenvalues lie outside the unit circle: 16.7 and −5.77.</source>
        <translation>Aquí hay dos valores propios fuera del círculo unidad: 16.7 y −5.77.</translation>
    </message>
    <message>
        <source>Is one extrapolation enough?</source>
        <translation>¿Basta una extrapolación?</translation>
    </message>
    <message>
        <source>No. It removes the first mode, and what is left still grows 5.8-fold with each sweep.</source>
        <translation>No. Elimina el primer modo, y lo que queda aún se multiplica por 5.8 en cada iteración.</translation>
    </message>
    <message>
        <source>Extrapolate again, and restart</source>
        <translation>Extrapola otra vez y reinicia</translation>
    </message>
    <message>
        <source>We can extrapolate the extrapolations, up to the fifth order, and then start the sweeps afresh from that result.</source>
        <translation>Podemos extrapolar las extrapolaciones, hasta el quinto orden, y luego volver a iterar desde ese resultado.</translation>
    </message>
    <message>
        <source>Can this beat a growth of 16.7 a sweep?</source>
        <translation>¿Vencerá a un factor de 16.7 por iteración?</translation>
    </message>
    <message>
        <source>Yes. Within each cycle the iterates blow up, yet each cycle starts closer to the solution.</source>
        <translation>Sí. En cada ciclo los iterados se disparan, pero cada ciclo empieza más cerca de la solución.</translation>
    </message>
    <message>
        <source>The ladder and the ghost</source>
        <translation>La escalera y el fantasma</translation>
    </message>
    <message>
        <source>Each order uncovers the next eigenvalue, until one appears that the matrix does not have.</source>
        <translation>Cada orden revela el siguiente valor propio, hasta que aparece uno que la matriz no tiene.</translation>
    </message>
    <message>
        <source>The first rung</source>
        <translation>El primer peldaño</translation>
    </message>
    <message>
        <source>This iteration has the eigenvalues 16.70, −5.774 and −0.0855, and zero. We compute with a hundred digits.</source>
        <translation>Esta iteración tiene los valores propios 16.70, −5.774 y −0.0855, y cero. Calculamos con cien cifras.</translation>
    </message>
    <message>
        <source>On what will the ratio of the changes settle?</source>
        <translation>¿A qué tenderá la razón de los cambios?</translation>
    </message>
    <message>
        <source>On the largest, λ₁ = 16.70.</source>
        <translation>Al mayor, λ₁ = 16.70.</translation>
    </message>
    <message>
        <source>The second rung</source>
        <translation>El segundo peldaño</translation>
    </message>
    <message>
        <source>Extrapolation removes that mode. Its results form a new sequence, with a ratio of its own.</source>
        <translation>La extrapolación elimina ese modo. Sus resultados forman una nueva sucesión, con su propia razón.</translation>
    </message>
    <message>
        <source>On what will that ratio settle?</source>
        <translation>¿A qué tenderá esa razón?</translation>
    </message>
    <message>
        <source>On λ₂ = −5.774. Each rung of the ladder seems to uncover the next eigenvalue.</source>
        <translation>A λ₂ = −5.774. Cada peldaño de la escalera parece revelar el siguiente valor propio.</translation>
    </message>
    <message>
        <source>What each rung removes</source>
        <translation>Qué elimina cada peldaño</translation>
    </message>
    <message>
        <source>The error is a sum of modes, one for each eigenvalue. A sweep multiplies each by its own λ, so each is a straight line here.</source>
        <translation>El error es una suma de modos, uno por valor propio. Una iteración multiplica cada uno por su λ, así que aquí cada uno es una recta.</translation>
    </message>
    <message>
        <source>What do the two rungs do to these lines?</source>
        <translation>¿Qué hacen los dos peldaños a estas rectas?</translation>
    </message>
    <message>
        <source>The first takes the first mode far below its line, and the second does so to the second. Neither removes all of it.</source>
        <translation>El primero deja el primer modo muy por debajo de su recta, y el segundo hace igual con el segundo. Ninguno lo elimina del todo.</translation>
    </message>
    <message>
        <source>The ghost</source>
        <translation>El fantasma</translation>
    </message>
    <message>
        <source>We extrapolate once more. The only eigenvalue left, apart from zero, is −0.0855.</source>
        <translation>Extrapolamos una vez más. El único valor propio que queda, aparte del cero, es −0.0855.</translation>
    </message>
    <message>
        <source>On what will the third ratio settle?</source>
        <translation>¿A qué tenderá la tercera razón?</translation>
    </message>
    <message>
        <source>On 1.996, which is no eigenvalue. The first ratio was only measured, and its error left a new mode: the ghost λ₂²/λ₁.</source>
        <translation>A 1.996, que no es un valor propio. La primera razón solo se midió, y su error dejó un modo nuevo: el fantasma λ₂²/λ₁.</translation>
    </message>
    <message>
        <source>Laying the ghost</source>
        <translation>Adiós al fantasma</translation>
    </message>
    <message>
        <source>Deflation climbs the same ladder, but with the true eigenvalues in place of measured ratios.</source>
        <translation>La deflación sube la misma escalera, pero con los valores propios verdaderos en vez de razones medidas.</translation>
    </message>
    <message>
        <source>What will the third ratio be now?</source>
        <translation>¿Cuál será ahora la tercera razón?</translation>
    </message>
    <message>
        <source>λ₃ = −0.0855. An exact ratio removes its mode and leaves nothing behind.</source>
        <translation>λ₃ = −0.0855. Una razón exacta elimina su modo sin dejar rastro.</translation>
    </message>
    <message>
        <source>With ordinary precision</source>
        <translation>Con precisión normal</translation>
    </message>
    <message>
        <source>Back to measured ratios. By sweep 24 the iterates have 31 digits before the point, and a double keeps about sixteen.</source>
        <translation>Volvemos a las razones medidas. En la iteración 24 los iterados tienen 31 cifras enteras, y la precisión doble guarda unas dieciséis.</translation>
    </message>
    <message>
        <source>What happens in double precision?</source>
        <translation>¿Qué pasa en precisión doble?</translation>
    </message>
    <message>
        <source>The third ratio turns to noise, which is drawn faint. Rounding has swamped the small modes.</source>
        <translation>La tercera razón se vuelve ruido, que se dibuja tenue. El redondeo ha ahogado los modos pequeños.</translation>
    </message>
    <message>
        <source>Finding ω</source>
        <translation>Buscar ω</translation>
    </message>
    <message>
        <source>Over-relaxation, its best value, and what complex eigenvalues do.</source>
        <translation>La sobrerrelajación, su óptimo y el efecto de valores propios complejos.</translation>
    </message>
    <message>
        <source>Overshoot on purpose</source>
        <translation>Pasarse a propósito</translation>
    </message>
    <message>
        <source>Gauss-Seidel creeps up a narrow valley, in 53 sweeps. SOR makes each move ω times as long.</source>
        <translation>Gauss-Seidel sube despacio por un valle estrecho, en 53 iteraciones. SOR multiplica cada avance por ω.</translation>
    </message>
    <message>
        <source>Will longer moves help, though they miss the lines?</source>
        <translation>¿Ayudará avanzar más, aun sin caer en las rectas?</translation>
    </message>
    <message>
        <source>Yes. With ω = 1.25 it takes 20 sweeps.</source>
        <translation>Sí. Con ω = 1.25 lleva 20 iteraciones.</translation>
    </message>
    <message>
        <source>The best ω</source>
        <translation>El ω óptimo</translation>
    </message>
    <message>
        <source>With ω = 1 this plate takes 47 sweeps. SOR converges on it for any ω between zero and two.</source>
        <translation>Con ω = 1 esta placa lleva 47 iteraciones. SOR converge en ella para todo ω entre cero y dos.</translation>
    </message>
    <message>
        <source>Which ω is the fastest?</source>
        <translation>¿Qué ω es el más rápido?</translation>
    </message>
    <message>
        <source>About 1.25, with 21 sweeps. Click on the plot to try another.</source>
        <translation>Cerca de 1.25, con 21 iteraciones. Pulsa la gráfica para probar otro.</translation>
    </message>
    <message>
        <source>Past the best</source>
        <translation>Pasado el óptimo</translation>
    </message>
    <message>
        <source>At ω = 1.15 the largest eigenvalue is real, 0.478. Raising ω pulls it in and pushes the others out.</source>
        <translation>Con ω = 1.15 el mayor valor propio es real, 0.478. Subir ω lo lleva hacia dentro, y a los demás hacia fuera.</translation>
    </message>
    <message>
        <source>What happens when they meet?</source>
        <translation>¿Qué pasa al encontrarse?</translation>
    </message>
    <message>
        <source>Complex pairs take the lead, and move out with ω. At ω = 1.6 the largest modulus is 0.637.</source>
        <translation>Pasan a dominar pares complejos, que se alejan con ω. Con ω = 1.6 el mayor módulo es 0.637.</translation>
    </message>
    <message>
        <source>Aitken and a complex pair</source>
        <translation>Aitken y un par complejo</translation>
    </message>
    <message>
        <source>At ω = 1.15 the ratio settles, and extrapolation cuts 32 sweeps to 19.</source>
        <translation>Con ω = 1.15 la razón se estabiliza, y extrapolar reduce 32 iteraciones a 19.</translation>
    </message>
    <message>
        <source>Will it help as much past the best ω?</source>
        <translation>¿Ayudará tanto pasado el ω óptimo?</translation>
    </message>
    <message>
        <source>No: at ω = 1.6 it needs 46 sweeps, against 49. A complex pair turns the error as it shrinks it, so no single ratio fits.</source>
        <translation>No: con ω = 1.6 necesita 46 iteraciones, frente a 49. Un par complejo gira el error al reducirlo, y no sirve una razón única.</translation>
    </message>
    <message>
        <source>A small change is not a small error</source>
        <translation>Cambio pequeño no es error pequeño</translation>
    </message>
    <message>
        <source>Change, iteration error and grid error are three different things.</source>
        <translation>Cambio, error de iteración y error de malla son tres cosas distintas.</translation>
    </message>
    <message>
        <source>It has stopped moving</source>
        <translation>Ya no se mueve</translation>
    </message>
    <message>
        <source>After 454 sweeps no node changes by more than 1 %, so the textbook rule stops. The centre is at 9.0 °C.</source>
        <translation>Tras 454 iteraciones ningún nodo cambia más del 1 %, y el criterio del libro manda parar. El centro está a 9.0 °C.</translation>
    </message>
    <message>
        <source>How far is that from the solution?</source>
        <translation>¿Cuánto dista eso de la solución?</translation>
    </message>
    <message>
        <source>It is 11.0 °C too cold. The centre should be at 19.9 °C.</source>
        <translation>Le faltan 11.0 °C. El centro debería estar a 19.9 °C.</translation>
    </message>
    <message>
        <source>Many small changes</source>
        <translation>Muchos cambios pequeños</translation>
    </message>
    <message>
        <source>Let it run on. Each change is λ = 0.9976 times the one before, and the error is the sum of all those still to come.</source>
        <translation>Déjalo seguir. Cada cambio es λ = 0.9976 veces el anterior, y el error es la suma de todos los que faltan.</translation>
    </message>
    <message>
        <source>How many times the change is the error?</source>
        <translation>¿Cuántas veces el cambio es el error?</translation>
    </message>
    <message>
        <source>λ/(1 − λ), or 414 times. The last sweep changes the plate by 0.00028, yet the error is 0.12.</source>
        <translation>λ/(1 − λ), o 414 veces. La última iteración cambia la placa en 0.00028, pero el error es 0.12.</translation>
    </message>
    <message>
        <source>Solved, but is it true?</source>
        <translation>Resuelto, pero ¿es cierto?</translation>
    </message>
    <message>
        <source>On a coarse grid we can iterate until no error is left. The centre is then at 21.34 °C.</source>
        <translation>En una malla gruesa podemos iterar hasta que no quede error. El centro está entonces a 21.34 °C.</translation>
    </message>
    <message>
        <source>Is that the temperature of the real plate?</source>
        <translation>¿Es esa la temperatura de la placa real?</translation>
    </message>
    <message>
        <source>No. The heat equation gives 19.93 °C. The gap of 1.41 °C is grid error, and no sweep can reduce it.</source>
        <translation>No. La ecuación del calor da 19.93 °C. La diferencia de 1.41 °C es error de malla, y ninguna iteración lo reduce.</translation>
    </message>
    <message>
        <source>Refine the grid</source>
        <translation>Refina la malla</translation>
    </message>
    <message>
        <source>The grid error at the centre is 1.41 °C, after 41 sweeps. We now halve the spacing.</source>
        <translation>El error de malla central es 1.41 °C, tras 41 iteraciones. Pasamos a la mitad del espaciado.</translation>
    </message>
    <message>
        <source>What will the grid error become?</source>
        <translation>¿Cuál será el error de malla?</translation>
    </message>
    <message>
        <source>0.36 °C, about a quarter. But the sweeps rise to 167. Iterate until the error is below the grid&apos;s, and no further.</source>
        <translation>0.36 °C, cerca de un cuarto. Pero las iteraciones suben a 167. Itera hasta que el error sea menor que el de malla, y no más.</translation>
    </message>
    <message>
        <source>Why multigrid works</source>
        <translation>Por qué funciona multimalla</translation>
    </message>
    <message>
        <source>Sweeps remove rough error, and a coarse grid removes the rest.</source>
        <translation>Iterar elimina el error rugoso, y una malla gruesa elimina el resto.</translation>
    </message>
    <message>
        <source>Sweeps smooth the error</source>
        <translation>Iterar suaviza el error</translation>
    </message>
    <message>
        <source>Every edge is at 50 °C, and we start from random temperatures. The picture shows their error.</source>
        <translation>Todos los bordes están a 50 °C, y partimos de temperaturas al azar. La imagen muestra su error.</translation>
    </message>
    <message>
        <source>What will be left after twenty sweeps?</source>
        <translation>¿Qué quedará tras veinte iteraciones?</translation>
    </message>
    <message>
        <source>The roughness has gone, but the error at the centre is still −43 °C. Averaging neighbours hardly changes a smooth error.</source>
        <translation>La rugosidad se fue, pero el error en el centro aún es −43 °C. Promediar vecinos apenas cambia un error suave.</translation>
    </message>
    <message>
        <source>Smooth error is slow</source>
        <translation>El error suave es lento</translation>
    </message>
    <message>
        <source>Start from 0 °C. With 65 nodes a side, a sweep multiplies the smooth error by 0.9976, so twenty barely dent it.</source>
        <translation>Parte de 0 °C. Con 65 nodos por lado, una iteración multiplica el error suave por 0.9976, así que veinte apenas lo tocan.</translation>
    </message>
    <message>
        <source>What would twenty do on a coarse grid?</source>
        <translation>¿Qué harían veinte en una malla gruesa?</translation>
    </message>
    <message>
        <source>Nearly everything: with 9 nodes a side the factor is 0.854. Smooth on a fine grid is rough on a coarse one.</source>
        <translation>Casi todo: con 9 nodos por lado el factor es 0.854. Lo suave en una malla fina es rugoso en una gruesa.</translation>
    </message>
    <message>
        <source>Use every grid</source>
        <translation>Usa cada malla</translation>
    </message>
    <message>
        <source>Multigrid smooths, hands the error that is left to a coarser grid, and does the same there. That is one step.</source>
        <translation>Multimalla suaviza, pasa el error que queda a una malla más gruesa y allí hace lo mismo. Eso es un paso.</translation>
    </message>
    <message>
        <source>Gauss-Seidel takes 5915 sweeps. How many steps?</source>
        <translation>Gauss-Seidel lleva 5915 iteraciones. ¿Cuántos pasos?</translation>
    </message>
    <message>
        <source>7 steps, for the work of 54 sweeps. The picture shows the error after the first.</source>
        <translation>7 pasos, con el trabajo de 54 iteraciones. La imagen muestra el error tras el primero.</translation>
    </message>
    <message>
        <source>A finer grid</source>
        <translation>Malla más fina</translation>
    </message>
    <message>
        <source>Multigrid takes 7 steps for 3969 unknowns. With a quarter of the spacing, Gauss-Seidel would need about sixteen times its sweeps.</source>
        <translation>Multimalla lleva 7 pasos con 3969 incógnitas. Con un cuarto del espaciado, Gauss-Seidel necesitaría unas dieciséis veces sus iteraciones.</translation>
    </message>
    <message>
        <source>And multigrid?</source>
        <translation>¿Y multimalla?</translation>
    </message>
    <message>
        <source>7 steps again, for 65025 unknowns. Each part of the error is removed on the grid where it is rough.</source>
        <translation>Otra vez 7 pasos, con 65025 incógnitas. Cada parte del error se elimina en la malla donde es rugosa.</translation>
    </message>
    <message>
        <source>The grid&apos;s error and the iteration&apos;s</source>
        <translation>Error de malla y error de iteración</translation>
    </message>
    <message>
        <source>Sweeps remove one error, and only a finer grid removes the other.</source>
        <translation>Iterar elimina un error, y solo una malla más fina elimina el otro.</translation>
    </message>
    <message>
        <source>A known answer</source>
        <translation>Respuesta conocida</translation>
    </message>
    <message>
        <source>This source raises a hill whose true height is 1. Gauss-Seidel has run until almost no residual is left.</source>
        <translation>Esta fuente levanta una colina cuya altura real es 1. Gauss-Seidel ha iterado hasta no dejar casi residuo.</translation>
    </message>
    <message>
        <source>Is the computed height right?</source>
        <translation>¿Es correcta la altura calculada?</translation>
    </message>
    <message>
        <source>No, it is 1.0083. The grid&apos;s equations have been solved, but they only approximate Poisson&apos;s equation.</source>
        <translation>No, es 1.0083. Las ecuaciones de la malla están resueltas, pero solo aproximan la ecuación de Poisson.</translation>
    </message>
    <message>
        <source>When to stop</source>
        <translation>Cuándo parar</translation>
    </message>
    <message>
        <source>The iteration&apos;s error falls with every sweep, while the grid&apos;s stays where it is. The run took 231 sweeps.</source>
        <translation>El error de iteración baja cada vez, mientras que el de malla no se mueve. La ejecución llevó 231 iteraciones.</translation>
    </message>
    <message>
        <source>How many of them were worth doing?</source>
        <translation>¿Cuántas valieron la pena?</translation>
    </message>
    <message>
        <source>About 49. After that the grid&apos;s error is the larger, and more sweeps only refine a slightly wrong answer.</source>
        <translation>Unas 49. Después el error de malla es el mayor, y seguir iterando solo afina una respuesta algo errónea.</translation>
    </message>
    <message>
        <source>Halve the spacing</source>
        <translation>Mitad de espaciado</translation>
    </message>
    <message>
        <source>Only a finer grid can lessen the grid&apos;s error.</source>
        <translation>Solo una malla más fina reduce el error de malla.</translation>
    </message>
    <message>
        <source>What does each halving of the spacing gain, and what does it cost?</source>
        <translation>¿Qué se gana cada vez que el espaciado baja a la mitad, y qué cuesta?</translation>
    </message>
    <message>
        <source>The error is divided by 4.0, so the order is 2.0. But the sweeps are multiplied by 4.0, and each has about four times the nodes.</source>
        <translation>El error se divide entre 4.0, así que el orden es 2.0. Pero las iteraciones se multiplican por 4.0, cada una con unas cuatro veces los nodos.</translation>
    </message>
    <message>
        <source>With no known answer</source>
        <translation>Sin respuesta conocida</translation>
    </message>
    <message>
        <source>A real problem has no formula to compare with. On three grids the height is 1.00827, 1.00206 and 1.00051.</source>
        <translation>Un problema real no tiene fórmula con que comparar. En tres mallas la altura es 1.00827, 1.00206 y 1.00051.</translation>
    </message>
    <message>
        <source>Can you tell the true height from those alone?</source>
        <translation>¿Puedes deducir la altura real solo con eso?</translation>
    </message>
    <message>
        <source>Yes. Their differences shrink by a steady ratio, 0.25, so Aitken&apos;s formula sums the rest and gives 1.00000.</source>
        <translation>Sí. Sus diferencias decrecen con razón constante, 0.25, así que la fórmula de Aitken suma el resto y da 1.00000.</translation>
    </message>
    <message>
        <source>Why a fine grid needs a stride</source>
        <translation>Por qué una malla fina pide un salto</translation>
    </message>
    <message>
        <source>Near λ = 1 rounding drowns the ratios, unless the ladder skips iterates.</source>
        <translation>Cerca de λ = 1 el redondeo ahoga las razones, salvo que la escalera salte iterados.</translation>
    </message>
    <message>
        <source>With 9 nodes a side, Gauss-Seidel alone needs 138 sweeps. The ladder needs under a third of that.</source>
        <translation>Con 9 nodos por lado, Gauss-Seidel simple necesita 138 iteraciones. La escalera, menos de un tercio.</translation>
    </message>
    <message>
        <source>What will it gain with eight times as many cells a side?</source>
        <translation>¿Qué ganará con ocho veces más celdas por lado?</translation>
    </message>
    <message>
        <source>Next to nothing. Gauss-Seidel alone needs 7559 sweeps, and the higher orders are mostly noise.</source>
        <translation>Casi nada. Gauss-Seidel simple necesita 7559 iteraciones, y los órdenes altos son sobre todo ruido.</translation>
    </message>
    <message>
        <source>Dividing by almost nothing</source>
        <translation>Dividir entre casi nada</translation>
    </message>
    <message>
        <source>Here λ₁ = 0.9976. Aitken&apos;s formula divides by (1 − λ) twice over, since λ itself is measured from tiny differences.</source>
        <translation>Aquí λ₁ = 0.9976. La fórmula de Aitken divide dos veces entre (1 − λ), pues el propio λ se mide con diferencias diminutas.</translation>
    </message>
    <message>
        <source>By how much does each order magnify rounding errors?</source>
        <translation>¿Cuánto amplifica cada orden los errores de redondeo?</translation>
    </message>
    <message>
        <source>By about 170 thousand. Three orders use up the sixteen digits of a double, so the upper ratios never settle.</source>
        <translation>Unas 170 mil veces. Tres órdenes agotan las dieciséis cifras de un double, y las razones superiores nunca se estabilizan.</translation>
    </message>
    <message>
        <source>Take longer steps</source>
        <translation>Da pasos más largos</translation>
    </message>
    <message>
        <source>Feed the ladder only every s-th iterate, and it sees the ratio λˢ. That number s is the stride.</source>
        <translation>Dale a la escalera solo uno de cada s iterados, y verá la razón λˢ. Ese número s es el salto.</translation>
    </message>
    <message>
        <source>Which stride brings the ratio down to nine tenths?</source>
        <translation>¿Qué salto baja la razón a nueve décimos?</translation>
    </message>
    <message>
        <source>A stride of 44. With it, and one ratio for the whole plate, the ladder needs under a third of the sweeps again.</source>
        <translation>Uno de 44. Con él, y una sola razón para toda la placa, la escalera vuelve a necesitar menos de un tercio de las iteraciones.</translation>
    </message>
    <message>
        <source>Jacobi&apos;s pair</source>
        <translation>El par de Jacobi</translation>
    </message>
    <message>
        <source>Jacobi has the eigenvalues 0.9808 and −0.9808. Neither outlives the other, so no single ratio fits.</source>
        <translation>Jacobi tiene los valores propios 0.9808 y −0.9808. Ninguno dura más que el otro, y no sirve una razón única.</translation>
    </message>
    <message>
        <source>Can a stride help here too?</source>
        <translation>¿Ayuda un salto también aquí?</translation>
    </message>
    <message>
        <source>Yes, an even one. Over 2 sweeps both modes shrink by 0.9619, and the ladder removes them together.</source>
        <translation>Sí, uno par. En 2 iteraciones ambos modos se multiplican por 0.9619, y la escalera los elimina juntos.</translation>
    </message>
    <message>
        <source>Steepest descent and conjugate gradients</source>
        <translation>Máximo descenso y gradiente conjugado</translation>
    </message>
    <message>
        <source>Solving is walking downhill, and the steepest way is not the shortest.</source>
        <translation>Resolver es ir cuesta abajo, y el camino más empinado no es el más corto.</translation>
    </message>
    <message>
        <source>A bowl</source>
        <translation>Un cuenco</translation>
    </message>
    <message>
        <source>This matrix is symmetric and definite, so its energy is a bowl with the solution at the bottom. Each ellipse joins points of equal energy.</source>
        <translation>Esta matriz es simétrica y definida, así que su energía es un cuenco con la solución en el fondo. Cada elipse une puntos de igual energía.</translation>
    </message>
    <message>
        <source>Does the steepest way down point at the solution?</source>
        <translation>¿Apunta el máximo descenso a la solución?</translation>
    </message>
    <message>
        <source>No. It leaves the ellipse at a right angle, and the lowest point along it is (−2.93, 3.86).</source>
        <translation>No. Sale de la elipse en ángulo recto, y su punto más bajo es (−2.93, 3.86).</translation>
    </message>
    <message>
        <source>The zigzag</source>
        <translation>El zigzag</translation>
    </message>
    <message>
        <source>From there we again go the steepest way, for as long as it leads down.</source>
        <translation>Desde ahí seguimos otra vez la máxima pendiente, mientras baje.</translation>
    </message>
    <message>
        <source>What will the path look like?</source>
        <translation>¿Cómo será el camino?</translation>
    </message>
    <message>
        <source>A zigzag of right angles. Each step multiplies the residual by 0.714, and the run takes 69 steps.</source>
        <translation>Un zigzag de ángulos rectos. Cada paso multiplica el residuo por 0.714, y la ejecución lleva 69 pasos.</translation>
    </message>
    <message>
        <source>Keep what was gained</source>
        <translation>Conserva lo ganado</translation>
    </message>
    <message>
        <source>Conjugate gradients takes the same first step. It then turns only so far that the first step is not undone.</source>
        <translation>El gradiente conjugado da el mismo primer paso. Luego gira solo lo justo para no deshacer ese primer paso.</translation>
    </message>
    <message>
        <source>How many steps will it need?</source>
        <translation>¿Cuántos pasos necesitará?</translation>
    </message>
    <message>
        <source>Steepest descent</source>
        <translation>Máximo descenso</translation>
    </message>
    <message>
        <source>Just 2. In exact arithmetic it never needs more steps than there are unknowns.</source>
        <translation>Solo 2. En aritmética exacta nunca necesita más pasos que incógnitas hay.</translation>
    </message>
    <message>
        <source>A rounder bowl</source>
        <translation>Un cuenco más redondo</translation>
    </message>
    <message>
        <source>This plate has 961 unknowns, and its bowl is long and narrow. A preconditioner makes it rounder, here by one SSOR sweep in each step.</source>
        <translation>Esta placa tiene 961 incógnitas, y su cuenco es largo y estrecho. Un precondicionador lo redondea, aquí con una iteración de SSOR por paso.</translation>
    </message>
    <message>
        <source>How many of the steps will that save?</source>
        <translation>¿Cuántos pasos ahorrará eso?</translation>
    </message>
    <message>
        <source>CG alone</source>
        <translation>GC simple</translation>
    </message>
    <message>
        <source>More than half. Each step costs more, though, so compare the work as well.</source>
        <translation>Más de la mitad. Pero cada paso cuesta más, así que compara también el trabajo.</translation>
    </message>
    <message>
        <source>The cobweb and the secant</source>
        <translation>La telaraña y la secante</translation>
    </message>
    <message>
        <source>The slope of g decides whether x = g(x) converges, and Aitken&apos;s step is a secant.</source>
        <translation>La pendiente de g decide si x = g(x) converge, y el paso de Aitken es una secante.</translation>
    </message>
    <message>
        <source>Up and across</source>
        <translation>Arriba y al lado</translation>
    </message>
    <message>
        <source>To solve x = g(x), put each result back in. In the picture, go up or down to the graph of g, then across to the diagonal, and repeat.</source>
        <translation>Para resolver x = g(x), vuelve a introducir cada resultado. En la imagen, sube o baja a la gráfica de g, ve en horizontal a la diagonal y repite.</translation>
    </message>
    <message>
        <source>The graph falls gently where it meets the diagonal. What will the path look like?</source>
        <translation>La gráfica baja suavemente donde corta la diagonal. ¿Cómo será el camino?</translation>
    </message>
    <message>
        <source>A spiral inwards. The slope there is −0.512, so each sweep changes the error&apos;s sign and about halves it.</source>
        <translation>Una espiral hacia dentro. La pendiente ahí es −0.512: cada iteración invierte el signo del error y lo deja casi a la mitad.</translation>
    </message>
    <message>
        <source>The same root, another g</source>
        <translation>La misma raíz, otra g</translation>
    </message>
    <message>
        <source>This formula comes from the same cubic, and has the same fixed point. But its graph is steep there.</source>
        <translation>Esta fórmula viene de la misma cúbica y tiene el mismo punto fijo. Pero ahí su gráfica es empinada.</translation>
    </message>
    <message>
        <source>Will the path come in again?</source>
        <translation>¿Volverá a acercarse el camino?</translation>
    </message>
    <message>
        <source>No. The slope is −3.43, so the path spirals outwards. Sweep 3 would need the square root of a negative number.</source>
        <translation>No. La pendiente es −3.43, así que la espiral va hacia fuera. La iteración 3 necesitaría la raíz cuadrada de un número negativo.</translation>
    </message>
    <message>
        <source>Aitken&apos;s step is a secant</source>
        <translation>El paso de Aitken es una secante</translation>
    </message>
    <message>
        <source>Back to the gentle graph. Two sweeps have given us two points on it. Suppose that the graph were the straight line through them.</source>
        <translation>Volvemos a la gráfica suave. Dos iteraciones nos han dado dos de sus puntos. Supón que la gráfica fuera la recta que pasa por ellos.</translation>
    </message>
    <message>
        <source>Where would the fixed point be then?</source>
        <translation>¿Dónde estaría entonces el punto fijo?</translation>
    </message>
    <message>
        <source>Where that secant meets the diagonal, at 1.3619. This is Aitken&apos;s estimate. The root is 1.3652, and the iterate is still at 1.4025.</source>
        <translation>Donde esa secante corta la diagonal, en 1.3619. Es la estimación de Aitken. La raíz es 1.3652, y el iterado aún está en 1.4025.</translation>
    </message>
    <message>
        <source>Steffensen&apos;s method</source>
        <translation>Método de Steffensen</translation>
    </message>
    <message>
        <source>Why keep sweeping from the poor iterate? Steffensen&apos;s method starts afresh from each secant&apos;s result. The plain run takes 32 sweeps.</source>
        <translation>¿Por qué seguir desde el iterado malo? El método de Steffensen reinicia desde el resultado de cada secante. La ejecución simple lleva 32 iteraciones.</translation>
    </message>
    <message>
        <source>How many will Steffensen&apos;s method take?</source>
        <translation>¿Cuántas llevará el método de Steffensen?</translation>
    </message>
    <message>
        <source>Only 6. The right digits double in each cycle: its order of convergence is 2, as Newton&apos;s is, and it needs no derivative.</source>
        <translation>Solo 6. Las cifras correctas se duplican en cada ciclo: su orden de convergencia es 2, como el de Newton, y no necesita derivada.</translation>
    </message>
    <message>
        <source>A fixed point that repels</source>
        <translation>Un punto fijo que repele</translation>
    </message>
    <message>
        <source>Here the slope at the fixed point is −1.2. The iterates are pushed off it, and end up going round a square.</source>
        <translation>Aquí la pendiente en el punto fijo es −1.2. Los iterados se alejan de él y acaban dando vueltas a un cuadrado.</translation>
    </message>
    <message>
        <source>Can secants find a point that the sweeps avoid?</source>
        <translation>¿Pueden las secantes hallar un punto que los iterados evitan?</translation>
    </message>
    <message>
        <source>Yes. A secant does not care whether the slope is gentle or steep, and Steffensen&apos;s method lands on 0.6875.</source>
        <translation>Sí. A una secante le da igual que la pendiente sea suave o fuerte, y el método de Steffensen llega a 0.6875.</translation>
    </message>
    <message>
        <source>Two slow series</source>
        <translation>Dos series lentas</translation>
    </message>
    <message>
        <source>Aitken works wonders on one slow series and fails on another, where known sequences succeed.</source>
        <translation>Aitken hace maravillas con una serie lenta y falla con otra, donde sirven las sucesiones conocidas.</translation>
    </message>
    <message>
        <source>Leibniz&apos;s series</source>
        <translation>Serie de Leibniz</translation>
    </message>
    <message>
        <source>These partial sums tend to π, stepping over it each time. The right digits are bold. After 12 terms the sum is still 0.083 off.</source>
        <translation>Estas sumas parciales tienden a π, saltándolo cada vez. Las cifras correctas van en negrita. Tras 12 términos la suma aún dista 0.083.</translation>
    </message>
    <message>
        <source>Is there more to be had from these few terms?</source>
        <translation>¿Se puede sacar más de tan pocos términos?</translation>
    </message>
    <message>
        <source>Much more. Each column is Aitken&apos;s formula on three entries of the column before, and order 5 has 9 right decimals.</source>
        <translation>Mucho más. Cada columna es la fórmula de Aitken sobre tres valores de la anterior, y el orden 5 tiene 9 decimales correctos.</translation>
    </message>
    <message>
        <source>The sum of the inverse squares</source>
        <translation>Suma de inversos de los cuadrados</translation>
    </message>
    <message>
        <source>This series tends to π²/6, and after 12 terms it is 0.08 off, much as the other one was. But all its terms are positive.</source>
        <translation>Esta serie tiende a π²/6, y tras 12 términos dista 0.08, casi como la otra. Pero todos sus términos son positivos.</translation>
    </message>
    <message>
        <source>Will Aitken do as well here?</source>
        <translation>¿Le irá igual de bien a Aitken?</translation>
    </message>
    <message>
        <source>No. Each order only halves the error, and order 3 is still 0.013 off.</source>
        <translation>No. Cada orden solo reduce el error a la mitad, y el orden 3 aún dista 0.013.</translation>
    </message>
    <message>
        <source>No steady ratio</source>
        <translation>Sin razón constante</translation>
    </message>
    <message>
        <source>Aitken&apos;s formula sums a geometric series, so it needs differences that shrink by a steady ratio.</source>
        <translation>La fórmula de Aitken suma una serie geométrica, así que necesita diferencias que decrezcan con razón constante.</translation>
    </message>
    <message>
        <source>What does the ratio of these differences do?</source>
        <translation>¿Qué hace la razón de estas diferencias?</translation>
    </message>
    <message>
        <source>It creeps up towards 1, and is 0.98 after 100 terms. Such convergence is called logarithmic. No geometric series fits it.</source>
        <translation>Sube despacio hacia 1, y es 0.98 tras 100 términos. Esa convergencia se llama logarítmica. Ninguna serie geométrica se le ajusta.</translation>
    </message>
    <message>
        <source>Say what the error is made of</source>
        <translation>Di de qué está hecho el error</translation>
    </message>
    <message>
        <source>This error is no geometric series, but we know its shape: a multiple of the reciprocal of n, plus a multiple of its square, and so on. Each can be cancelled in turn.</source>
        <translation>Este error no es una serie geométrica, pero conocemos su forma: un múltiplo del inverso de n, más un múltiplo de su cuadrado, etc. Se pueden cancelar uno a uno.</translation>
    </message>
    <message>
        <source>How near will the same 12 terms come?</source>
        <translation>¿Cuánto se acercarán los mismos 12 términos?</translation>
    </message>
    <message>
        <source>With four known sequences the error is 0.0000003. Knowing the shape of the error is worth millions of terms.</source>
        <translation>Con cuatro sucesiones conocidas el error es 0.0000003. Conocer la forma del error vale millones de términos.</translation>
    </message>
    <message>
        <source>The power method</source>
        <translation>Método de la potencia</translation>
    </message>
    <message>
        <source>Multiplying by a matrix again and again finds an eigenvalue, and ranks the pages of a web.</source>
        <translation>Multiplicar una y otra vez por una matriz halla un valor propio y clasifica las páginas de una red.</translation>
    </message>
    <message>
        <source>Multiply, and scale</source>
        <translation>Multiplica y escala</translation>
    </message>
    <message>
        <source>Multiply x by A, and divide by the largest entry μ of the result. The eigenvalues of this matrix are 6, 3 and 2.</source>
        <translation>Multiplica x por A y divide entre la mayor componente μ del resultado. Los valores propios de esta matriz son 6, 3 y 2.</translation>
    </message>
    <message>
        <source>Which of them will μ tend to?</source>
        <translation>¿A cuál de ellos tenderá μ?</translation>
    </message>
    <message>
        <source>To 6. Each step multiplies every eigenvector&apos;s part of x by its eigenvalue, so the largest takes over.</source>
        <translation>A 6. Cada paso multiplica la parte de x de cada vector propio por su valor propio, así que el mayor se impone.</translation>
    </message>
    <message>
        <source>How fast?</source>
        <translation>¿A qué ritmo?</translation>
    </message>
    <message>
        <source>The plain run takes 31 steps. What is left of the error is mostly the part of the second eigenvalue.</source>
        <translation>La ejecución simple lleva 31 pasos. Lo que queda del error es sobre todo la parte del segundo valor propio.</translation>
    </message>
    <message>
        <source>What will the ratio of the differences settle on?</source>
        <translation>¿A qué tenderá la razón de las diferencias?</translation>
    </message>
    <message>
        <source>On 3/6 = 0.5. A steady ratio is all that Aitken needs, and with it the run takes 19 steps.</source>
        <translation>A 3/6 = 0.5. A Aitken le basta una razón constante, y con él la ejecución lleva 19 pasos.</translation>
    </message>
    <message>
        <source>Inverse iteration</source>
        <translation>Potencia inversa</translation>
    </message>
    <message>
        <source>Now solve with A − sI instead of multiplying by A. That turns each eigenvalue λ into the reciprocal of λ − s.</source>
        <translation>Ahora resuelve con A − sI en vez de multiplicar por A. Eso convierte cada valor propio λ en el inverso de λ − s.</translation>
    </message>
    <message>
        <source>Which eigenvalue will a shift of 2.9 find?</source>
        <translation>¿Qué valor propio dará un desplazamiento de 2.9?</translation>
    </message>
    <message>
        <source>PageRank</source>
        <translation>PageRank</translation>
    </message>
    <message>
        <source>Each page passes its rank along its links. One step of the power method is one round of that, and all pages start equal.</source>
        <translation>Cada página pasa su rango por sus enlaces. Un paso del método de la potencia es una ronda de eso, y todas empiezan iguales.</translation>
    </message>
    <message>
        <source>Which page will end up on top?</source>
        <translation>¿Qué página quedará primera?</translation>
    </message>
    <message>
        <source>Home, which the most pages link to. The ranks are the eigenvector whose eigenvalue is 1.</source>
        <translation>Home, a la que enlazan más páginas. Los rangos son el vector propio de valor propio 1.</translation>
    </message>
    <message>
        <source>Convection and diffusion</source>
        <translation>Convección y difusión</translation>
    </message>
    <message>
        <source>Central differences for u″ = P u′, with a flow of Péclet number P. Once P h passes 2, the rows are no longer dominant and the solution wiggles. Beyond P h = 2√2 or so, Gauss-Seidel diverges.</source>
        <translation>Diferencias centradas para u″ = P u′, con un flujo de número de Péclet P. Cuando P h pasa de 2, las filas dejan de ser dominantes y la solución oscila. Más allá de P h = 2√2, aproximadamente, Gauss-Seidel diverge.</translation>
    </message>
    <message>
        <source>A cooling rod</source>
        <translation>Una barra que se enfría</translation>
    </message>
    <message>
        <source>A rod of length 10 has its ends held at 40 and 200 degrees, and loses heat to air at 20 degrees: T″ = c (T − 20). A greater loss c strengthens the diagonal, so the temperature sags and the sweeps converge sooner.</source>
        <translation>Una barra de longitud 10 tiene los extremos a 40 y 200 grados y cede calor al aire, que está a 20 grados: T″ = c (T − 20). Una pérdida c mayor refuerza la diagonal, así que la temperatura baja y las iteraciones convergen antes.</translation>
    </message>
    <message>
        <source>A 3×3 with a parameter</source>
        <translation>Un 3×3 con un parámetro</translation>
    </message>
    <message>
        <source>Every entry off the diagonal is a. Jacobi&apos;s spectral radius is 2|a|, so it converges while a lies between −1/2 and 1/2. Gauss-Seidel goes on up to a = 1, for as long as the matrix is positive definite.</source>
        <translation>Todo elemento fuera de la diagonal vale a. El radio espectral de Jacobi es 2|a|, así que converge mientras a esté entre −1/2 y 1/2. Gauss-Seidel sigue hasta a = 1, mientras la matriz sea definida positiva.</translation>
    </message>
    <message>
        <source>The second-difference matrix</source>
        <translation>La matriz de segundas diferencias</translation>
    </message>
    <message>
        <source>The matrix of −u″ on n points. Gauss-Seidel&apos;s spectral radius is cos²(π/(n+1)), so twice the unknowns need about four times the sweeps. With the best ω, SOR needs only about twice as many.</source>
        <translation>La matriz de −u″ en n puntos. El radio espectral de Gauss-Seidel es cos²(π/(n+1)), así que el doble de incógnitas necesita unas cuatro veces más iteraciones. Con el mejor ω, SOR solo necesita cerca del doble.</translation>
    </message>
    <message>
        <source>For which a does it converge?</source>
        <translation>¿Para qué a converge?</translation>
    </message>
    <message>
        <source>A matrix with a parameter, and the range in which each method works.</source>
        <translation>Una matriz con un parámetro, y el intervalo en que funciona cada método.</translation>
    </message>
    <message>
        <source>A matrix with a parameter</source>
        <translation>Una matriz con un parámetro</translation>
    </message>
    <message>
        <source>Every entry off the diagonal is a = 0.4. Each row is dominant, and Jacobi needs 103 sweeps.</source>
        <translation>Todo elemento fuera de la diagonal vale a = 0.4. Cada fila es dominante, y Jacobi necesita 103 iteraciones.</translation>
    </message>
    <message>
        <source>Will it still converge at a = 0.6?</source>
        <translation>¿Seguirá convergiendo con a = 0.6?</translation>
    </message>
    <message>
        <source>No. The spectral radius is 2|a|, which is now 1.2.</source>
        <translation>No. El radio espectral es 2|a|, que ahora vale 1.2.</translation>
    </message>
    <message>
        <source>The whole range</source>
        <translation>Todo el intervalo</translation>
    </message>
    <message>
        <source>At a = 0.25 the spectral radius is 0.5. Jacobi converges wherever it is below one.</source>
        <translation>Con a = 0.25 el radio espectral es 0.5. Jacobi converge donde es menor que uno.</translation>
    </message>
    <message>
        <source>For which a is that?</source>
        <translation>¿Para qué a ocurre eso?</translation>
    </message>
    <message>
        <source>From −0.5 to 0.5, just where the rows are dominant. Towards either end the sweeps grow without bound.</source>
        <translation>De −0.5 a 0.5, justo donde las filas son dominantes. Hacia cada extremo las iteraciones crecen sin límite.</translation>
    </message>
    <message>
        <source>Gauss-Seidel goes further</source>
        <translation>Gauss-Seidel llega más lejos</translation>
    </message>
    <message>
        <source>At a = 0.8 no row is dominant, yet Gauss-Seidel converges, with a spectral radius of 0.716.</source>
        <translation>Con a = 0.8 ninguna fila es dominante, pero Gauss-Seidel converge, con un radio espectral de 0.716.</translation>
    </message>
    <message>
        <source>How far can a go?</source>
        <translation>¿Hasta dónde puede llegar a?</translation>
    </message>
    <message>
        <source>From −0.5 to 1. That is where this symmetric matrix is positive definite.</source>
        <translation>De −0.5 a 1. Ahí es donde esta matriz simétrica es definida positiva.</translation>
    </message>
    <message>
        <source>And for which n?</source>
        <translation>¿Y para qué n?</translation>
    </message>
    <message>
        <source>How many will it need on twice as many?</source>
        <translation>¿Cuántos necesitará con el doble?</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>Suavizado</translation>
    </message>
    <message>
        <source>Weighted Jacobi kills the short waves of the error, and leaves the long ones.</source>
        <translation>Jacobi ponderado elimina las ondas cortas del error y deja las largas.</translation>
    </message>
    <message>
        <source>Two waves</source>
        <translation>Dos ondas</translation>
    </message>
    <message>
        <source>The solution is zero, so the iterate is its own error. It starts as a long wave with k = 2 and a short one with k = 40, both of height one.</source>
        <translation>La solución es cero, así que el iterado es su propio error. Empieza como una onda larga con k = 2 y una corta con k = 40, ambas de altura uno.</translation>
    </message>
    <message>
        <source>Which will be left after five sweeps of Jacobi with ω = 2/3?</source>
        <translation>¿Cuál quedará tras cinco iteraciones de Jacobi con ω = 2/3?</translation>
    </message>
    <message>
        <source>The long one, which still has the height 0.984. Of the short one, 0.0000029 is left.</source>
        <translation>La larga, que aún tiene altura 0.984. De la corta queda 0.0000029.</translation>
    </message>
    <message>
        <source>Why the weight?</source>
        <translation>¿Por qué el peso?</translation>
    </message>
    <message>
        <source>Now the short wave has k = 62, and Jacobi has no weight: ω = 1.</source>
        <translation>Ahora la onda corta tiene k = 62, y Jacobi no tiene peso: ω = 1.</translation>
    </message>
    <message>
        <source>Will five sweeps remove it?</source>
        <translation>¿La eliminarán cinco iteraciones?</translation>
    </message>
    <message>
        <source>No: its height is still 0.976. Without a weight, each sweep only turns the shortest waves upside down.</source>
        <translation>No: su altura sigue siendo 0.976. Sin peso, cada iteración solo invierte las ondas más cortas.</translation>
    </message>
    <message>
        <source>Every wave at once</source>
        <translation>Todas las ondas a la vez</translation>
    </message>
    <message>
        <source>Noise holds waves of every length. The weight is ω = 2/3 again.</source>
        <translation>El ruido contiene ondas de todas las longitudes. El peso vuelve a ser ω = 2/3.</translation>
    </message>
    <message>
        <source>What does the error look like after five sweeps?</source>
        <translation>¿Cómo es el error tras cinco iteraciones?</translation>
    </message>
    <message>
        <source>Smooth. Each sweep leaves at most a third of any short wave. What remains is long enough to be seen on a coarser grid, and that is the idea of multigrid.</source>
        <translation>Suave. Cada iteración deja como mucho un tercio de cada onda corta. Lo que queda es tan largo que se ve en una malla más gruesa: esa es la idea de multimalla.</translation>
    </message>
    <message>
        <source>The size can be a constant too. On this rod of 9 unknowns Gauss-Seidel needs 230 sweeps.</source>
        <translation>El tamaño también puede ser una constante. En esta barra de 9 incógnitas Gauss-Seidel necesita 230 iteraciones.</translation>
    </message>
    <message>
        <source>837, or nearly four times as many. On logarithmic axes the slope is nearly two.</source>
        <translation>837, casi cuatro veces más. En ejes logarítmicos la pendiente es casi dos.</translation>
    </message>
    <message>
        <source>Four pages and their links</source>
        <translation>Cuatro páginas y sus enlaces</translation>
    </message>
    <message>
        <source>A links to B and C, B to C, and C to A and D. D links nowhere, so its readers go on to any page. The rest follow a link with the probability that the damping gives, and otherwise jump at random.</source>
        <translation>A enlaza con B y C, B con C, y C con A y D. D no enlaza con ninguna, así que sus lectores pasan a cualquier página. Los demás siguen un enlace con la probabilidad que da la amortiguación y, si no, saltan al azar.</translation>
    </message>
    <message>
        <source>Wallis&apos;s cubic</source>
        <translation>La cúbica de Wallis</translation>
    </message>
    <message>
        <source>Tangents, chords and halves</source>
        <translation>Tangentes, cuerdas y mitades</translation>
    </message>
    <message>
        <source>Newton&apos;s method and its relatives, and where Aitken helps them.</source>
        <translation>El método de Newton y sus parientes, y cuándo los ayuda Aitken.</translation>
    </message>
    <message>
        <source>Follow the tangent</source>
        <translation>Sigue la tangente</translation>
    </message>
    <message>
        <source>At x = 3 this cubic has the value 16 and the slope 25.</source>
        <translation>En x = 3 esta cúbica vale 16 y su pendiente es 25.</translation>
    </message>
    <message>
        <source>Where does its tangent meet the axis?</source>
        <translation>¿Dónde corta su tangente al eje?</translation>
    </message>
    <message>
        <source>At 2.36. That is one step of Newton&apos;s method, and 5 steps reach the root 2.0945515.</source>
        <translation>En 2.36. Eso es un paso del método de Newton, y con 5 pasos se llega a la raíz 2.0945515.</translation>
    </message>
    <message>
        <source>Keep a bracket</source>
        <translation>Conserva un intervalo</translation>
    </message>
    <message>
        <source>Bisection needs no slope, and cannot lose the root. It takes 33 steps.</source>
        <translation>La bisección no necesita la pendiente y no puede perder la raíz. Tarda 33 pasos.</translation>
    </message>
    <message>
        <source>Is the chord of false position faster?</source>
        <translation>¿Es más rápida la cuerda de la falsa posición?</translation>
    </message>
    <message>
        <source>A little: 23 steps. One end never moves, so each step only multiplies the error by 0.37.</source>
        <translation>Un poco: 23 pasos. Un extremo no se mueve nunca, así que cada paso solo multiplica el error por 0.37.</translation>
    </message>
    <message>
        <source>A double root</source>
        <translation>Una raíz doble</translation>
    </message>
    <message>
        <source>Can Aitken help?</source>
        <translation>¿Puede ayudar Aitken?</translation>
    </message>
    <message>
        <source>A small f is no root</source>
        <translation>Una f pequeña no es una raíz</translation>
    </message>
    <message>
        <source>This function is zero only at the origin, but it fades away to the right.</source>
        <translation>Esta función solo se anula en el origen, pero se desvanece hacia la derecha.</translation>
    </message>
    <message>
        <source>Where do the tangents lead from x = 2?</source>
        <translation>¿Adónde llevan las tangentes desde x = 2?</translation>
    </message>
    <message>
        <source>Away, for ever. After 6 steps f is only 0.00045, yet no root is near.</source>
        <translation>Cada vez más lejos. Tras 6 pasos f vale solo 0.00045, pero no hay ninguna raíz cerca.</translation>
    </message>
    <message>
        <source>Where a chain settles</source>
        <translation>Dónde se asienta una cadena</translation>
    </message>
    <message>
        <source>The long-run shares of a Markov chain, and what damping is for.</source>
        <translation>Las proporciones a largo plazo de una cadena de Markov, y para qué sirve la amortiguación.</translation>
    </message>
    <message>
        <source>Two states</source>
        <translation>Dos estados</translation>
    </message>
    <message>
        <source>Each step, 0.1 of A moves to B, and 0.4 of B moves to A. At the start all are in A.</source>
        <translation>En cada paso, 0.1 de A pasa a B, y 0.4 de B pasa a A. Al principio todos están en A.</translation>
    </message>
    <message>
        <source>What share stays in A in the long run?</source>
        <translation>¿Qué proporción queda en A a largo plazo?</translation>
    </message>
    <message>
        <source>0.8, since then as many leave as arrive. Each step multiplies the distance from that by 0.5.</source>
        <translation>0.8, porque entonces salen tantos como llegan. Cada paso multiplica la distancia a ese valor por 0.5.</translation>
    </message>
    <message>
        <source>Round and round</source>
        <translation>Vueltas y vueltas</translation>
    </message>
    <message>
        <source>Here A leads to B, B to C, and C back to A. All start in A again.</source>
        <translation>Aquí A lleva a B, B a C, y C de nuevo a A. Todos empiezan otra vez en A.</translation>
    </message>
    <message>
        <source>Do the shares settle?</source>
        <translation>¿Se asientan las proporciones?</translation>
    </message>
    <message>
        <source>Never. They go round every 3 steps, so the chain is periodic.</source>
        <translation>Nunca. Dan una vuelta cada 3 pasos, así que la cadena es periódica.</translation>
    </message>
    <message>
        <source>Damping</source>
        <translation>Amortiguación</translation>
    </message>
    <message>
        <source>Now only 0.85 follow the link, and the rest jump to any state.</source>
        <translation>Ahora solo 0.85 sigue el enlace, y el resto salta a cualquier estado.</translation>
    </message>
    <message>
        <source>Does that end the circling?</source>
        <translation>¿Se acaban así las vueltas?</translation>
    </message>
    <message>
        <source>Yes. Each step multiplies the error by 0.85, and every share settles on 0.333.</source>
        <translation>Sí. Cada paso multiplica el error por 0.85, y todas las proporciones se asientan en 0.333.</translation>
    </message>
    <message>
        <source>Ranking pages</source>
        <translation>Clasificar páginas</translation>
    </message>
    <message>
        <source>These are four pages and their links. D links nowhere, so its readers go on to any page.</source>
        <translation>Estas son cuatro páginas y sus enlaces. D no enlaza con ninguna, así que sus lectores pasan a cualquier página.</translation>
    </message>
    <message>
        <source>Which page gets the most readers?</source>
        <translation>¿Qué página recibe más lectores?</translation>
    </message>
    <message>
        <source>C, with the share 0.345. This is PageRank.</source>
        <translation>C, con la proporción 0.345. Esto es PageRank.</translation>
    </message>
    <message>
        <source>This curve only touches the axis. Newton&apos;s method now multiplies the error by 0.5 at each step, and needs 18.</source>
        <translation>Esta curva solo toca el eje. Ahora el método de Newton multiplica el error por 0.5 en cada paso, y necesita 18.</translation>
    </message>
    <message>
        <source>Yes, since the ratio is steady: it needs 11 steps.</source>
        <translation>Sí, porque la razón es estable: necesita 11 pasos.</translation>
    </message>
    <message>
        <source>Two grids</source>
        <translation>Dos mallas</translation>
    </message>
    <message>
        <source>Sweeps remove the short waves, and a coarser grid the long ones.</source>
        <translation>Las iteraciones eliminan las ondas cortas, y una malla más gruesa, las largas.</translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation>Suavizar</translation>
    </message>
    <message>
        <source>This error is a long wave and a short one, both of height one. The cycle begins with one sweep of weighted Jacobi.</source>
        <translation>Este error es una onda larga y otra corta, ambas de altura uno. El ciclo empieza con una iteración de Jacobi ponderado.</translation>
    </message>
    <message>
        <source>What does that sweep leave?</source>
        <translation>¿Qué deja esa iteración?</translation>
    </message>
    <message>
        <source>0.987 of the long wave, but only 0.078 of the short one. The error is smooth.</source>
        <translation>0.987 de la onda larga, pero solo 0.078 de la corta. El error es suave.</translation>
    </message>
    <message>
        <source>Restrict</source>
        <translation>Restringir</translation>
    </message>
    <message>
        <source>The residual now goes to a grid with every other unknown, 15 in all.</source>
        <translation>El residuo pasa ahora a una malla con una de cada dos incógnitas, 15 en total.</translation>
    </message>
    <message>
        <source>Is the wave still long on that grid?</source>
        <translation>¿Sigue siendo larga la onda en esa malla?</translation>
    </message>
    <message>
        <source>It has the same shape, but half as many points to a hump. The coarse grid sees it well, and costs half as much.</source>
        <translation>Tiene la misma forma, pero la mitad de puntos por cresta. La malla gruesa la ve bien, y cuesta la mitad.</translation>
    </message>
    <message>
        <source>Correct</source>
        <translation>Corregir</translation>
    </message>
    <message>
        <source>The coarse equations are solved exactly. Their solution is interpolated, and added to the fine iterate.</source>
        <translation>Las ecuaciones gruesas se resuelven exactamente. Su solución se interpola y se suma al iterado fino.</translation>
    </message>
    <message>
        <source>What is left of the error?</source>
        <translation>¿Qué queda del error?</translation>
    </message>
    <message>
        <source>At most 0.12, and it zigzags. Short waves are just what the next sweep removes.</source>
        <translation>Como mucho 0.12, y en zigzag. Las ondas cortas son justo lo que elimina la siguiente iteración.</translation>
    </message>
    <message>
        <source>Both are needed</source>
        <translation>Hacen falta los dos</translation>
    </message>
    <message>
        <source>With a sweep before and one after, a cycle has the spectral radius 0.111.</source>
        <translation>Con una iteración antes y otra después, un ciclo tiene radio espectral 0.111.</translation>
    </message>
    <message>
        <source>Would the coarse grid do without the sweeps?</source>
        <translation>¿Bastaría la malla gruesa sin las iteraciones?</translation>
    </message>
    <message>
        <source>No: the spectral radius is then 1. The coarse grid cannot see the short waves.</source>
        <translation>No: el radio espectral es entonces 1. La malla gruesa no ve las ondas cortas.</translation>
    </message>
    <message>
        <source>The V-cycle</source>
        <translation>El ciclo en V</translation>
    </message>
    <message>
        <source>Coarser and coarser grids, and a count of cycles that does not grow.</source>
        <translation>Mallas cada vez más gruesas, y un número de ciclos que no crece.</translation>
    </message>
    <message>
        <source>All the way down</source>
        <translation>Hasta abajo</translation>
    </message>
    <message>
        <source>The coarse problem is of the same kind as the fine one, so it gets the same treatment.</source>
        <translation>El problema grueso es del mismo tipo que el fino, así que recibe el mismo trato.</translation>
    </message>
    <message>
        <source>Where does that end?</source>
        <translation>¿Dónde acaba eso?</translation>
    </message>
    <message>
        <source>At level 5, whose one unknown is found by a division. Then the corrections climb back up.</source>
        <translation>En el nivel 5, cuya única incógnita se halla con una división. Después las correcciones vuelven a subir.</translation>
    </message>
    <message>
        <source>A finer rod</source>
        <translation>Una barra más fina</translation>
    </message>
    <message>
        <source>These 31 unknowns take 14 cycles.</source>
        <translation>Estas 31 incógnitas necesitan 14 ciclos.</translation>
    </message>
    <message>
        <source>How many will 1023 unknowns take?</source>
        <translation>¿Cuántos necesitarán 1023 incógnitas?</translation>
    </message>
    <message>
        <source>Only 16. Gauss-Seidel alone would need a thousand times as many sweeps as before.</source>
        <translation>Solo 16. Gauss-Seidel por sí solo necesitaría mil veces más iteraciones que antes.</translation>
    </message>
    <message>
        <source>V or W</source>
        <translation>V o W</translation>
    </message>
    <message>
        <source>The V has the spectral radius 0.19, since its coarse problems are solved only roughly.</source>
        <translation>La V tiene radio espectral 0.19, porque sus problemas gruesos se resuelven solo a medias.</translation>
    </message>
    <message>
        <source>What if each of them got two cycles?</source>
        <translation>¿Y si cada uno recibiera dos ciclos?</translation>
    </message>
    <message>
        <source>That is the W. Its spectral radius is 0.117, nearly that of an exact coarse solution.</source>
        <translation>Esa es la W. Su radio espectral es 0.117, casi el de una solución gruesa exacta.</translation>
    </message>
    <message>
        <source>On a plate</source>
        <translation>En una placa</translation>
    </message>
    <message>
        <source>A plate&apos;s coarser grid keeps every other node both ways. This start is noise.</source>
        <translation>La malla gruesa de una placa conserva uno de cada dos nodos en ambas direcciones. Este inicio es ruido.</translation>
    </message>
    <message>
        <source>What does the error look like two grids down?</source>
        <translation>¿Qué aspecto tiene el error dos mallas más abajo?</translation>
    </message>
    <message>
        <source>A few broad hills. Each grid has removed the waves that were short for it.</source>
        <translation>Unas pocas colinas anchas. Cada malla ha eliminado las ondas que eran cortas para ella.</translation>
    </message>
    <message>
        <source>The best polynomial</source>
        <translation>El mejor polinomio</translation>
    </message>
    <message>
        <source>Why Chebyshev and conjugate gradients beat a fixed step.</source>
        <translation>Por qué Chebyshev y los gradientes conjugados superan a un paso fijo.</translation>
    </message>
    <message>
        <source>One root, many times</source>
        <translation>Una raíz, muchas veces</translation>
    </message>
    <message>
        <source>A step of Richardson&apos;s method multiplies the error along each eigenvector by 1 − ωλ. With the best ω, the root lies in the middle.</source>
        <translation>Un paso del método de Richardson multiplica el error a lo largo de cada vector propio por 1 − ωλ. Con el mejor ω, la raíz queda en el centro.</translation>
    </message>
    <message>
        <source>What do six steps leave?</source>
        <translation>¿Qué dejan seis pasos?</translation>
    </message>
    <message>
        <source>Almost nothing in the middle, but 0.838 at both ends. All six roots are spent on one place.</source>
        <translation>Casi nada en el centro, pero 0.838 en ambos extremos. Las seis raíces se gastan en un solo lugar.</translation>
    </message>
    <message>
        <source>Spread the roots</source>
        <translation>Reparte las raíces</translation>
    </message>
    <message>
        <source>Any six steps apply a polynomial of degree six that starts from one.</source>
        <translation>Seis pasos cualesquiera aplican un polinomio de grado seis que parte de uno.</translation>
    </message>
    <message>
        <source>Which is smallest over all the eigenvalues?</source>
        <translation>¿Cuál es el menor sobre todos los valores propios?</translation>
    </message>
    <message>
        <source>Chebyshev&apos;s, which ripples evenly and leaves at most 0.44. But it must be told where the eigenvalues end.</source>
        <translation>El de Chebyshev, que ondula por igual y deja como mucho 0.44. Pero hay que decirle dónde acaban los valores propios.</translation>
    </message>
    <message>
        <source>Conjugate gradients</source>
        <translation>Gradiente conjugado</translation>
    </message>
    <message>
        <source>Conjugate gradients needs no bounds. It finds the polynomial that leaves the least energy of this very error.</source>
        <translation>Los gradientes conjugados no necesitan cotas. Hallan el polinomio que deja la menor energía de este mismo error.</translation>
    </message>
    <message>
        <source>What happens after 12 steps?</source>
        <translation>¿Qué pasa tras 12 pasos?</translation>
    </message>
    <message>
        <source>Each of the 12 eigenvalues has a root, so the error is gone.</source>
        <translation>Cada uno de los 12 valores propios tiene una raíz, así que el error desaparece.</translation>
    </message>
    <message>
        <source>Gather the eigenvalues</source>
        <translation>Agrupa los valores propios</translation>
    </message>
    <message>
        <source>On this plate the largest eigenvalue is κ = 69 times the least, and 41 steps are needed.</source>
        <translation>En esta placa el mayor valor propio es κ = 69 veces el menor, y hacen falta 41 pasos.</translation>
    </message>
    <message>
        <source>What does a preconditioner change?</source>
        <translation>¿Qué cambia un precondicionador?</translation>
    </message>
    <message>
        <source>ILU gathers most eigenvalues near one, where a few roots serve them all. Now κ = 4.5, and 15 steps will do.</source>
        <translation>ILU agrupa casi todos los valores propios cerca de uno, donde unas pocas raíces sirven para todos. Ahora κ = 4.5, y bastan 15 pasos.</translation>
    </message>
    <message>
        <source>Two eigenvalues, 16.7 and −5.77, lie outside the unit circle. With one ratio for all unknowns, a single order of extrapolation removes only one of them, and diverges. Five orders, restarted from each result, reach the solution in a few cycles.</source>
        <translation>Dos valores propios, 16.7 y −5.77, quedan fuera del círculo unidad. Con una sola razón para todas las incógnitas, un único orden de extrapolación elimina solo uno de ellos, y diverge. Cinco órdenes, reiniciando desde cada resultado, llegan a la solución en pocos ciclos.</translation>
    </message>
    <message>
        <source>An aluminium bracket carries heat from an end at 100 °C to one at 20 °C, and its other edges are insulated. The flow crowds round the inner corner and the bolt hole. Set ω to 1, and the rough part of the error dies at once, while the smooth part lingers for thousands of sweeps. [The Error layer shows it.]</source>
        <translation>Una escuadra de aluminio lleva calor de un extremo a 100 °C a otro a 20 °C, y sus demás bordes están aislados. El flujo se concentra en torno a la esquina interior y al agujero del perno. Pon ω en 1: la parte rugosa del error muere enseguida, y la suave persiste miles de iteraciones. [Se ve en la capa Error.]</translation>
    </message>
    <message>
        <source>Burden and Faires solve ∇²u = x exp(y) on 7 × 6 nodes, sweeping from the top row down. Gauss-Seidel stops after 61 sweeps, when no node changes by more than 1e-10. The nodes are still up to 0.00073 from the exact solution: that is the grid&apos;s error. [The Grid error layer shows it.]</source>
        <translation>Burden y Faires resuelven ∇²u = x exp(y) en 7 × 6 nodos, barriendo desde la fila superior hacia abajo. Gauss-Seidel se detiene tras 61 iteraciones, cuando ningún nodo cambia más de 1e-10. Los nodos aún distan hasta 0.00073 de la solución exacta: es el error de la malla. [Se ve en la capa Error de malla.]</translation>
    </message>
    <message>
        <source>A model dam stands on 30 cm of sand, with a head of 0.3 m upstream and 0.1 m downstream. A sheet pile, far thinner than a cell, reaches halfway down from its middle. Without the pile, the seepage would grow by more than a quarter. [Show the equipotentials and the arrows to see the flow net, and then delete the pile.]</source>
        <translation>Un modelo de presa descansa sobre 30 cm de arena, con una carga de 0.3 m aguas arriba y 0.1 m aguas abajo. Una tablestaca, mucho más fina que una celda, baja desde su centro hasta media profundidad. Sin la tablestaca, la filtración crecería más de un cuarto. [Muestra las equipotenciales y las flechas para ver la red de flujo, y luego borra la tablestaca.]</translation>
    </message>
    <message>
        <source>A steel fin, 10 cm long and 1 cm thick, stands on a wall at 100 °C in a stream of air at 20 °C. Its temperature falls along a hyperbolic cosine, so the outer half sheds little heat. In aluminium the whole length would be put to work. [Change the conductivity to see it.]</source>
        <translation>Una aleta de acero, de 10 cm de largo y 1 cm de grosor, sale de una pared a 100 °C en una corriente de aire a 20 °C. Su temperatura cae según un coseno hiperbólico, así que la mitad exterior disipa poco calor. En aluminio se aprovecharía toda su longitud. [Cambia la conductividad para verlo.]</translation>
    </message>
    <message>
        <source>The matrix is symmetric and positive definite, which is enough for Gauss-Seidel to reach x = 1, y = −1, z = 2. Jacobi overshoots, with an eigenvalue of −1.22, and diverges. [Switch to it, and then tame it with a weight of ω = 0.8.]</source>
        <translation>La matriz es simétrica y definida positiva, lo que basta para que Gauss-Seidel llegue a x = 1, y = −1, z = 2. Jacobi se pasa de largo, con un valor propio de −1.22, y diverge. [Cambia a Jacobi, y luego contrólalo con un peso de ω = 0.8.]</translation>
    </message>
    <message>
        <source>Using the newest values is not always better. Jacobi&apos;s spectral radius is 0.62 here, and it reaches x = 1, y = 2, z = 3. Gauss-Seidel has an eigenvalue of −1.875, and its iterates run away. [Switch to it, and watch.]</source>
        <translation>Usar los valores más recientes no siempre es mejor. Aquí el radio espectral de Jacobi es 0.62, y llega a x = 1, y = 2, z = 3. Gauss-Seidel tiene un valor propio de −1.875, y sus iterados se disparan. [Cambia a Gauss-Seidel y míralo.]</translation>
    </message>
    <message>
        <source>The partial sums step over π and back again, and a million terms would give six digits. Differences that alternate suit Aitken&apos;s formula: twelve terms give nine decimals.</source>
        <translation>Las sumas parciales saltan a uno y otro lado de π, y un millón de términos daría seis cifras. Las diferencias alternadas convienen a la fórmula de Aitken: doce términos dan nueve decimales.</translation>
    </message>
    <message>
        <source>A population that grows by the factor r, less what crowding takes. Its fixed point 1 − 1/r has g′ = 2 − r, so it repels once r passes 3. Try r = 2.8, 3.5 and 3.9. [Then choose Steffensen&apos;s method, which finds the point that the iterates avoid.]</source>
        <translation>Una población que crece por el factor r, menos lo que se lleva el hacinamiento. Su punto fijo 1 − 1/r tiene g′ = 2 − r, así que repele cuando r supera 3. Prueba r = 2.8, 3.5 y 3.9. [Luego elige el método de Steffensen, que halla el punto que los iterados evitan.]</translation>
    </message>
    <message>
        <source>A steel slab is held at 100 °C along its base, insulated on the left, and cooled by a fluid at 0 °C on its other two edges. The benchmark&apos;s answer at the probe is 18.25 °C. This grid is too coarse to give that. [The Refinement view finds it from finer ones.]</source>
        <translation>Una plancha de acero tiene la base fija a 100 °C, está aislada a la izquierda y un fluido a 0 °C enfría sus otros dos bordes. La respuesta de referencia en la sonda es 18.25 °C. Esta malla es demasiado gruesa para darla. [La vista Refinamiento la halla con otras más finas.]</translation>
    </message>
    <message>
        <source>Each page passes 85 % of its rank along its links, and gets 0.03 from readers who jump at random. Jacobi&apos;s slowest eigenvalue is that 0.85, and one Aitken step removes it. From a start of 0.2, where the ranks already sum to 1, that mode is never there.</source>
        <translation>Cada página pasa el 85 % de su rango por sus enlaces, y recibe 0.03 de lectores que saltan al azar. El valor propio más lento de Jacobi es ese 0.85, y un paso de Aitken lo elimina. Si se parte de 0.2, donde los rangos ya suman 1, ese modo nunca aparece.</translation>
    </message>
    <message>
        <source>The plain error grows 76-fold with every sweep, and a second mode grows 12-fold. Restarted extrapolation of order 4 converges with the projection ratio. [Switch to the component ratio to see how much that choice matters.]</source>
        <translation>El error simple se multiplica por 76 en cada iteración, y un segundo modo, por 12. La extrapolación de orden 4 con reinicio converge con la razón por proyección. [Cambia a la razón por componente para ver cuánto importa esa elección.]</translation>
    </message>
    <message>
        <source>The matrix is from Burden and Faires&apos; Numerical Analysis, and its eigenvalues are 6, 3 and 2. The ratio settles on λ₂/λ₁ = 0.5. Move the shift: beyond 4, the eigenvalue 2 is the farthest from it, and wins. [Choose inverse iteration to find the one in the middle.]</source>
        <translation>La matriz es del Análisis numérico de Burden y Faires, y sus valores propios son 6, 3 y 2. La razón se estabiliza en λ₂/λ₁ = 0.5. Mueve el desplazamiento: pasado 4, el valor propio 2 es el más lejano, y gana. [Elige la potencia inversa para hallar el del medio.]</translation>
    </message>
    <message>
        <source>Each formula holds along a curve, and the solution is where the two cross. [In the Plane view, the start can be dragged.]</source>
        <translation>Cada fórmula se cumple sobre una curva, y la solución está donde ambas se cortan. [En la vista Plano se puede arrastrar el punto inicial.]</translation>
    </message>
    <message>
        <source>Gauss-Seidel overshoots here: each sweep multiplies the error by −3.38. Shorter steps, with ω = 0.6, reach x = 2, y = 1, z = −1. Drag ω upwards: just after 0.7 an eigenvalue leaves the unit circle, and the run diverges.</source>
        <translation>Aquí Gauss-Seidel se pasa de largo: cada iteración multiplica el error por −3.38. Pasos más cortos, con ω = 0.6, llegan a x = 2, y = 1, z = −1. Sube ω: justo después de 0.7 un valor propio sale del círculo unidad, y la ejecución diverge.</translation>
    </message>
    <message>
        <source>The cubic on which Newton showed his method. Its one real root is 2.0945515. [Drag a start along the axis, choose another method, or race all four.]</source>
        <translation>La cúbica con la que Newton mostró su método. Su única raíz real es 2.0945515. [Arrastra un punto inicial por el eje, elige otro método o haz competir a los cuatro.]</translation>
    </message>
    <message>
        <source>18.75 °C. [Press F8, Next unknown, to follow the sweep across the plate.]</source>
        <translation>18.75 °C. [Pulsa F8, Incógnita siguiente, para seguir el barrido por la placa.]</translation>
    </message>
    <message>
        <source>The nearest, 3, and in only 10 steps. The nearer the shift, the faster. Move the shift to find the others. [Its slider is on the Settings tab.]</source>
        <translation>El más cercano, 3, en solo 10 pasos. A desplazamiento más cercano, más rapidez. Mueve el desplazamiento para hallar los otros. [Su deslizador está en Ajustes.]</translation>
    </message>
</context>
<context>
    <name>Cycle</name>
    <message>
        <source>The error before the cycle</source>
        <translation>El error antes del ciclo</translation>
    </message>
    <message>
        <source>Smooth on level %1</source>
        <translation>Suavizar en el nivel %1</translation>
    </message>
    <message>
        <source>Restrict the residual from level %1 to level %2</source>
        <translation>Restringir el residuo del nivel %1 al nivel %2</translation>
    </message>
    <message>
        <source>Solve level %1 exactly</source>
        <translation>Resolver exactamente el nivel %1</translation>
    </message>
    <message>
        <source>Correct level %1 with the solution of level %2</source>
        <translation>Corregir el nivel %1 con la solución del nivel %2</translation>
    </message>
    <message>
        <source>Unknowns</source>
        <translation>Incógnitas</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Incógnita</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Error</translation>
    </message>
    <message>
        <source>before</source>
        <translation>antes</translation>
    </message>
    <message>
        <source>now</source>
        <translation>ahora</translation>
    </message>
    <message>
        <source>Wavenumber k</source>
        <translation>Número de onda k</translation>
    </message>
    <message>
        <source>Size in the error</source>
        <translation>Tamaño en el error</translation>
    </message>
    <message>
        <source>waves</source>
        <translation>ondas</translation>
    </message>
    <message>
        <source>short</source>
        <translation>cortas</translation>
    </message>
    <message>
        <source>The error, at most %1</source>
        <translation>El error, como mucho %1</translation>
    </message>
    <message>
        <source>Its waves, with the longest at the bottom left</source>
        <translation>Sus ondas, con las más largas abajo a la izquierda</translation>
    </message>
    <message>
        <source>The equations of this level are singular, so its error is not known.</source>
        <translation>Las ecuaciones de este nivel son singulares, así que no se conoce su error.</translation>
    </message>
</context>
<context>
    <name>ExerciseDialog</name>
    <message>
        <source>The exercise</source>
        <translation>El ejercicio</translation>
    </message>
    <message>
        <source>Show the solution</source>
        <translation>Mostrar la solución</translation>
    </message>
    <message>
        <source>New exercise</source>
        <translation>Nuevo ejercicio</translation>
    </message>
    <message>
        <source>Unknowns</source>
        <translation>Incógnitas</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>The same seed always gives the same exercise</source>
        <translation>La misma semilla da siempre el mismo ejercicio</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Save the answer key…</source>
        <translation>Guardar soluciones…</translation>
    </message>
    <message>
        <source>exercise-%1-key</source>
        <translation>ejercicio-%1-soluciones</translation>
    </message>
    <message>
        <source>Save the answer key</source>
        <translation>Guardar las soluciones</translation>
    </message>
    <message>
        <source>Save a set…</source>
        <translation>Guardar una serie…</translation>
    </message>
    <message>
        <source>A different exercise for each student, from this seed on, and their key</source>
        <translation>Un ejercicio distinto para cada estudiante, a partir de esta semilla, y sus soluciones</translation>
    </message>
    <message>
        <source>Solution: %1</source>
        <translation>Solución: %1</translation>
    </message>
    <message>
        <source>The answer key is in %1.</source>
        <translation>Las soluciones están en %1.</translation>
    </message>
    <message>
        <source>A set of exercises</source>
        <translation>Una serie de ejercicios</translation>
    </message>
    <message>
        <source>How many students are there?</source>
        <translation>¿Cuántos estudiantes hay?</translation>
    </message>
    <message>
        <source>Save a set of exercises</source>
        <translation>Guardar una serie de ejercicios</translation>
    </message>
    <message>
        <source>exercises</source>
        <translation>ejercicios</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Documento PDF</translation>
    </message>
    <message>
        <source>LaTeX document</source>
        <translation>Documento LaTeX</translation>
    </message>
    <message>
        <source>The key goes into %1, which already exists. Replace it?</source>
        <translation>Las soluciones van en %1, que ya existe. ¿Reemplazarlo?</translation>
    </message>
    <message>
        <source>The exercises are in %1, and their key is in %2.</source>
        <translation>Los ejercicios están en %1, y sus soluciones en %2.</translation>
    </message>
    <message>
        <source>Making %1…</source>
        <translation>Creando %1…</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Behaviour</source>
        <translation>Comportamiento</translation>
    </message>
</context>
<context>
    <name>Exporter</name>
    <message>
        <source>Width in pixels</source>
        <translation>Ancho en píxeles</translation>
    </message>
    <message>
        <source>Height in pixels</source>
        <translation>Alto en píxeles</translation>
    </message>
    <message>
        <source>Save the picture…</source>
        <translation>Guardar la imagen…</translation>
    </message>
    <message>
        <source>Copy the picture</source>
        <translation>Copiar la imagen</translation>
    </message>
    <message>
        <source>Save an animation…</source>
        <translation>Guardar una animación…</translation>
    </message>
    <message>
        <source>Save the data…</source>
        <translation>Guardar los datos…</translation>
    </message>
    <message>
        <source>Copy the data</source>
        <translation>Copiar los datos</translation>
    </message>
    <message>
        <source>Export all to a folder…</source>
        <translation>Exportar todo a una carpeta…</translation>
    </message>
    <message>
        <source>PDF handout…</source>
        <translation>Apuntes en PDF…</translation>
    </message>
    <message>
        <source>Web page of this lesson…</source>
        <translation>Página web de esta lección…</translation>
    </message>
    <message>
        <source>Web page…</source>
        <translation>Página web…</translation>
    </message>
    <message>
        <source>CSV with semicolons and decimal commas</source>
        <translation>CSV con punto y coma y comas decimales</translation>
    </message>
    <message>
        <source>Export “%1”</source>
        <translation>Exportar «%1»</translation>
    </message>
    <message>
        <source>Exporting “%1”…</source>
        <translation>Exportando «%1»…</translation>
    </message>
    <message>
        <source>Size of the picture</source>
        <translation>Tamaño de la imagen</translation>
    </message>
    <message>
        <source>Animation</source>
        <translation>Animación</translation>
    </message>
    <message>
        <source>What moves</source>
        <translation>Qué se mueve</translation>
    </message>
    <message>
        <source>Most frames</source>
        <translation>Máx. de fotogramas</translation>
    </message>
    <message>
        <source>A longer run is thinned to this many frames</source>
        <translation>Una ejecución más larga se reduce a este número de fotogramas</translation>
    </message>
    <message>
        <source>Copying “%1”…</source>
        <translation>Copiando «%1»…</translation>
    </message>
    <message>
        <source>Export all to a folder</source>
        <translation>Exportar todo a una carpeta</translation>
    </message>
    <message>
        <source>Exporting every view…</source>
        <translation>Exportando todas las vistas…</translation>
    </message>
    <message>
        <source>The files were written to %1.</source>
        <translation>Los archivos se guardaron en %1.</translation>
    </message>
    <message>
        <source>PDF handout</source>
        <translation>Apuntes en PDF</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Documento PDF</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>Página web</translation>
    </message>
    <message>
        <source>lesson</source>
        <translation>leccion</translation>
    </message>
    <message>
        <source>problem</source>
        <translation>problema</translation>
    </message>
    <message>
        <source>Making %1…</source>
        <translation>Creando %1…</translation>
    </message>
    <message>
        <source>%1 was written.</source>
        <translation>Se guardó %1.</translation>
    </message>
    <message>
        <source>%1, at the sweep on show</source>
        <translation>%1, en la iteración mostrada</translation>
    </message>
    <message>
        <source>The run, sweep by sweep</source>
        <translation>La ejecución, iteración a iteración</translation>
    </message>
</context>
<context>
    <name>Exports</name>
    <message>
        <source>%1, converged in %2</source>
        <translation>%1, convergió en %2</translation>
    </message>
    <message>
        <source>%1, after %2</source>
        <translation>%1, tras %2</translation>
    </message>
    <message>
        <source>%1 has %2 frames, spread evenly over the run&apos;s %3.</source>
        <translation>%1 tiene %2 fotogramas, repartidos por igual en la ejecución de %3.</translation>
    </message>
    <message>
        <source>The view “%1” does not change, so in %2 only the strip below it moves.</source>
        <translation>La vista «%1» no cambia, así que en %2 solo se mueve la franja de debajo.</translation>
    </message>
    <message>
        <source>%1 over the plate, in colour.</source>
        <translation>%1 sobre la placa, en color.</translation>
    </message>
    <message>
        <source>A value beyond the colour bar has the colour of its end.</source>
        <translation>Un valor fuera de la barra de color lleva el color de su extremo.</translation>
    </message>
    <message>
        <source>The thin curves join equal values.</source>
        <translation>Las curvas finas unen valores iguales.</translation>
    </message>
    <message>
        <source>The arrows show the flux.</source>
        <translation>Las flechas muestran el flujo.</translation>
    </message>
    <message>
        <source>The marks named in the key, from P1 on, are the probes.</source>
        <translation>Las marcas nombradas en la leyenda, de P1 en adelante, son las sondas.</translation>
    </message>
    <message>
        <source>The profile is taken along the line from A to B.</source>
        <translation>El perfil se toma a lo largo de la línea de A a B.</translation>
    </message>
    <message>
        <source>The matrix. Where it is too large for numbers, a mark stands for an entry that is not zero.</source>
        <translation>La matriz. Si es demasiado grande para mostrar números, una marca representa un elemento no nulo.</translation>
    </message>
    <message>
        <source>The size of the residual as the run goes on, on a logarithmic scale.</source>
        <translation>El tamaño del residuo a lo largo de la ejecución, en escala logarítmica.</translation>
    </message>
    <message>
        <source>The distance from the solution as the run goes on, on a logarithmic scale.</source>
        <translation>La distancia a la solución a lo largo de la ejecución, en escala logarítmica.</translation>
    </message>
    <message>
        <source>The size of each change as the run goes on, on a logarithmic scale.</source>
        <translation>El tamaño de cada cambio a lo largo de la ejecución, en escala logarítmica.</translation>
    </message>
    <message>
        <source>The dashed line is at the tolerance, %1.</source>
        <translation>La línea discontinua está en la tolerancia, %1.</translation>
    </message>
    <message>
        <source>The tolerance is relative, so its dashed line is at %1.</source>
        <translation>La tolerancia es relativa, así que su línea discontinua está en %1.</translation>
    </message>
    <message>
        <source>Zero has no place on this scale, and is drawn at the level of rounding.</source>
        <translation>El cero no cabe en esta escala, y se dibuja al nivel del redondeo.</translation>
    </message>
    <message>
        <source>For each order, the ratio by which it finds the differences of the order below to shrink or grow.</source>
        <translation>Para cada orden, la razón con la que ve decrecer o crecer las diferencias del orden inferior.</translation>
    </message>
    <message>
        <source>The size of each change, divided by that of the change before.</source>
        <translation>El tamaño de cada cambio, dividido entre el del cambio anterior.</translation>
    </message>
    <message>
        <source>Each dashed line is a value that theory predicts.</source>
        <translation>Cada línea discontinua es un valor que predice la teoría.</translation>
    </message>
    <message>
        <source>A stray ratio may lie outside the plot.</source>
        <translation>Alguna razón suelta puede quedar fuera de la gráfica.</translation>
    </message>
    <message>
        <source>The eigenvalues of one plain step, linearised at the solution.</source>
        <translation>Los valores propios de un paso simple, linealizado en la solución.</translation>
    </message>
    <message>
        <source>The eigenvalues of one plain sweep, without extrapolation.</source>
        <translation>Los valores propios de una iteración simple, sin extrapolación.</translation>
    </message>
    <message>
        <source>The leading eigenvalues of one plain sweep, without extrapolation.</source>
        <translation>Los valores propios principales de una iteración simple, sin extrapolación.</translation>
    </message>
    <message>
        <source>The part of the error that belongs to one inside the circle shrinks.</source>
        <translation>La parte del error que corresponde a uno de dentro del círculo decrece.</translation>
    </message>
    <message>
        <source>They lie so near the unit circle that it is unrolled, with the modulus against the angle.</source>
        <translation>Están tan cerca de la circunferencia unidad que se muestra desenrollada, con el módulo frente al ángulo.</translation>
    </message>
    <message>
        <source>The value at each probe as the run goes on. The key gives the node that each one reads.</source>
        <translation>El valor en cada sonda a lo largo de la ejecución. La leyenda indica el nodo que lee cada una.</translation>
    </message>
    <message>
        <source>The curves are of “%1”, all the way.</source>
        <translation>Las curvas son de «%1», de principio a fin.</translation>
    </message>
    <message>
        <source>The values along the line from A to B, interpolated between the nodes.</source>
        <translation>Los valores a lo largo de la línea de A a B, interpolados entre los nodos.</translation>
    </message>
    <message>
        <source>The path that %1 and %2 take from the start.</source>
        <translation>El camino que siguen %1 y %2 desde el valor inicial.</translation>
    </message>
    <message>
        <source>%1 over the plate, as a height.</source>
        <translation>%1 sobre la placa, como altura.</translation>
    </message>
    <message>
        <source>The terms, and any extrapolations of them. Each entry stands in the row of the last term that it needs.</source>
        <translation>Los términos y sus extrapolaciones, si las hay. Cada valor está en la fila del último término que necesita.</translation>
    </message>
    <message>
        <source>The terms, and any estimates of their limit.</source>
        <translation>Los términos y las estimaciones de su límite, si las hay.</translation>
    </message>
    <message>
        <source>The estimate of the eigenvalue as the run goes on.</source>
        <translation>La estimación del valor propio a lo largo de la ejecución.</translation>
    </message>
    <message>
        <source>The dashed line is the limit.</source>
        <translation>La línea discontinua es el límite.</translation>
    </message>
    <message>
        <source>The dashed line is the eigenvalue that is sought.</source>
        <translation>La línea discontinua es el valor propio buscado.</translation>
    </message>
    <message>
        <source>The matrix as pages and their links. The area of a page is its rank.</source>
        <translation>La matriz como páginas y sus enlaces. El área de una página es su rango.</translation>
    </message>
    <message>
        <source>The problem, as it was typed.</source>
        <translation>El problema, tal como se escribió.</translation>
    </message>
    <message>
        <source>Each row has an iterate, and its difference from a later one.</source>
        <translation>Cada fila tiene un iterado y su diferencia con uno posterior.</translation>
    </message>
    <message>
        <source>A ratio or an extrapolation stands in the row of the first iterate that it uses.</source>
        <translation>Una razón o una extrapolación está en la fila del primer iterado que usa.</translation>
    </message>
    <message>
        <source>%1.</source>
        <comment>a view&apos;s name as a caption</comment>
        <translation>%1.</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Iteración</translation>
    </message>
    <message>
        <source>Aitken</source>
        <translation>Aitken</translation>
    </message>
    <message>
        <source>Name: %1</source>
        <translation>Nombre: %1</translation>
    </message>
    <message>
        <source>%1-key</source>
        <comment>the name of a file</comment>
        <translation>%1-soluciones</translation>
    </message>
    <message>
        <source>Exercise %1 of %2</source>
        <translation>Ejercicio %1 de %2</translation>
    </message>
    <message>
        <source>Seed %1, with %2 unknowns.</source>
        <translation>Semilla %1, con %2 incógnitas.</translation>
    </message>
    <message>
        <source>The solution is %1</source>
        <translation>La solución es %1</translation>
    </message>
    <message>
        <source>Exercises</source>
        <translation>Ejercicios</translation>
    </message>
    <message>
        <source>Answer key</source>
        <translation>Soluciones</translation>
    </message>
    <message>
        <source>Sweep %1 of %2</source>
        <translation>Iteración %1 de %2</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Paso %1 de %2</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Exportando</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Cancel the export</source>
        <translation>Cancelar la exportación</translation>
    </message>
    <message>
        <source>The export failed. %1</source>
        <translation>La exportación falló. %1</translation>
    </message>
    <message>
        <source>The export was cancelled, and no file was changed.</source>
        <translation>Se canceló la exportación, y no se modificó ningún archivo.</translation>
    </message>
    <message>
        <source>%1 holds an excerpt, since the whole table is too large for TeX. A .csv file holds all of it.</source>
        <translation>%1 contiene un extracto, pues la tabla completa es demasiado grande para TeX. Un archivo .csv la contiene entera.</translation>
    </message>
    <message>
        <source>The view “%1” is left out, since it takes long on a problem of this size. Export it by itself.</source>
        <translation>Se omite la vista «%1», pues tarda mucho con un problema de este tamaño. Expórtala por separado.</translation>
    </message>
    <message>
        <source>The view “%1” lists only %2 of the %3 unknowns. For all of them, use --export on the command line.</source>
        <translation>La vista «%1» solo incluye %2 de las %3 incógnitas. Para tenerlas todas, usa --export en la línea de comandos.</translation>
    </message>
    <message>
        <source>Only some of the columns fit on the page.</source>
        <translation>Solo algunas de las columnas caben en la página.</translation>
    </message>
    <message>
        <source>The tick marks the run&apos;s answer.</source>
        <translation>La marca señala la respuesta de la ejecución.</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>Figure %1. %2</source>
        <translation>Figura %1. %2</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problema</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Veredicto</translation>
    </message>
    <message>
        <source>Last estimate</source>
        <translation>Última estimación</translation>
    </message>
    <message>
        <source>%1.</source>
        <comment>a run&apos;s name</comment>
        <translation>%1.</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Reproducir</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>The relaxation factor ω</source>
        <translation>El factor de relajación ω</translation>
    </message>
    <message>
        <source>%1, from %2 to %3</source>
        <comment>a rectangle&apos;s size and corners</comment>
        <translation>%1, de %2 a %3</translation>
    </message>
    <message>
        <source>%1, centred on %2</source>
        <translation>%1, con centro en %2</translation>
    </message>
    <message>
        <source>corners at %1</source>
        <translation>vértices en %1</translation>
    </message>
    <message>
        <source>%1 corners, between %2 and %3</source>
        <translation>%1 vértices, entre %2 y %3</translation>
    </message>
    <message>
        <source>%1 wide, through %2</source>
        <translation>%1 de ancho, pasando por %2</translation>
    </message>
    <message>
        <source>%1 wide, drawn freehand between %2 and %3</source>
        <translation>%1 de ancho, a mano alzada entre %2 y %3</translation>
    </message>
    <message>
        <source>%1, with a coefficient of %2 and surroundings at %3</source>
        <translation>%1, con un coeficiente de %2 y el entorno a %3</translation>
    </message>
    <message>
        <source>Cut out, with this rim: %1</source>
        <translation>Hueco, con este borde: %1</translation>
    </message>
    <message>
        <source>The bare plate again</source>
        <translation>De nuevo la placa base</translation>
    </message>
    <message>
        <source>P%1 at %2</source>
        <translation>P%1 en %2</translation>
    </message>
    <message>
        <source>Each probe reads the node that is nearest to it: %1.</source>
        <translation>Cada sonda lee el nodo más cercano: %1.</translation>
    </message>
    <message>
        <source>The profile runs from A at %1 to B at %2.</source>
        <translation>El perfil va de A en %1 a B en %2.</translation>
    </message>
    <message>
        <source>A plate of %1 × %2 has the conductivity k = %3. On %4 × %5 nodes with the %6 stencil, it has %7 unknowns.</source>
        <translation>Una placa de %1 × %2 tiene conductividad k = %3. Con %4 × %5 nodos y el esquema de %6, tiene %7 incógnitas.</translation>
    </message>
    <message>
        <source>All over the plate there is a source of %1.</source>
        <translation>En toda la placa hay una fuente de %1.</translation>
    </message>
    <message>
        <source>The exact solution is given as %1.</source>
        <translation>La solución exacta dada es %1.</translation>
    </message>
    <message>
        <source>Edge</source>
        <translation>Borde</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Condición</translation>
    </message>
    <message>
        <source>Some nodes are given one by one, and these take precedence over the edges.</source>
        <translation>Algunos nodos se dan uno a uno, y prevalecen sobre los bordes.</translation>
    </message>
    <message>
        <source>In the grid of nodes, a number is held, ? is unknown, and x is off the plate.</source>
        <translation>En la malla de nodos, un número es un valor fijo, ? es una incógnita y x queda fuera de la placa.</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>N.º</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Forma</translation>
    </message>
    <message>
        <source>Size and place</source>
        <translation>Tamaño y posición</translation>
    </message>
    <message>
        <source>What it is</source>
        <translation>Qué es</translation>
    </message>
    <message>
        <source>Places are given as (x, y), from the bottom left corner.</source>
        <translation>Las posiciones se dan como (x, y), desde la esquina inferior izquierda.</translation>
    </message>
    <message>
        <source>Each shape is painted over those before it.</source>
        <translation>Cada forma se pinta sobre las anteriores.</translation>
    </message>
    <message>
        <source>Every unknown starts from %1.</source>
        <translation>Todas las incógnitas parten de %1.</translation>
    </message>
    <message>
        <source>The start is noise between −%1 and %1, with the seed %2.</source>
        <translation>El valor inicial es ruido entre −%1 y %1, con la semilla %2.</translation>
    </message>
    <message>
        <source>The start is (%1).</source>
        <translation>El valor inicial es (%1).</translation>
    </message>
    <message>
        <source>The run stops after %1.</source>
        <translation>La ejecución se detiene tras %1.</translation>
    </message>
    <message>
        <source>The run stops when the change is at most %1.</source>
        <translation>La ejecución se detiene cuando el cambio es como máximo %1.</translation>
    </message>
    <message>
        <source>The run stops when the residual is at most %1.</source>
        <translation>La ejecución se detiene cuando el residuo es como máximo %1.</translation>
    </message>
    <message>
        <source>The run stops when the change ‖Δx‖%1 is at most %2.</source>
        <translation>La ejecución se detiene cuando el cambio ‖Δx‖%1 es como máximo %2.</translation>
    </message>
    <message>
        <source>The run stops when ‖Δx‖%1 / ‖x‖%1 is at most %2.</source>
        <translation>La ejecución se detiene cuando ‖Δx‖%1 / ‖x‖%1 es como máximo %2.</translation>
    </message>
    <message>
        <source>The run stops when no unknown changes by more than %1 percent.</source>
        <translation>La ejecución se detiene cuando ninguna incógnita cambia más del %1 por ciento.</translation>
    </message>
    <message>
        <source>The system has %1 equations, which are too many to write out.</source>
        <translation>El sistema tiene %1 ecuaciones, demasiadas para escribirlas.</translation>
    </message>
    <message>
        <source>The system A x = b is:</source>
        <translation>El sistema A x = b es:</translation>
    </message>
    <message>
        <source>Each line gives the next value of an unknown, or a constant:</source>
        <translation>Cada línea da el siguiente valor de una incógnita, o una constante:</translation>
    </message>
    <message>
        <source>The sequence is:</source>
        <translation>La sucesión es:</translation>
    </message>
    <message>
        <source>The eigenproblem A x = λ x has a matrix of %1 × %1.</source>
        <translation>El problema de valores propios A x = λ x tiene una matriz de %1 × %1.</translation>
    </message>
    <message>
        <source>%1 on a plate of %2 × %3 nodes</source>
        <translation>%1 en una placa de %2 × %3 nodos</translation>
    </message>
    <message>
        <source>The method is %1.</source>
        <translation>El método es %1.</translation>
    </message>
    <message>
        <source>en</source>
        <comment>the code of this language</comment>
        <translation>es</translation>
    </message>
    <message>
        <source>The sliders need JavaScript. Open this file in a web browser to use them.</source>
        <translation>Los deslizadores necesitan JavaScript. Abre este archivo en un navegador web para usarlos.</translation>
    </message>
    <message>
        <source>Download this problem, to open it in Aitken Lab</source>
        <translation>Descarga este problema para abrirlo en Aitken Lab</translation>
    </message>
    <message>
        <source>The problem and the settings</source>
        <translation>El problema y los ajustes</translation>
    </message>
    <message>
        <source>The run</source>
        <translation>La ejecución</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <comment>a step&apos;s number and title</comment>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Show the answer</source>
        <translation>Mostrar la respuesta</translation>
    </message>
    <message>
        <source>%1-answer</source>
        <comment>the name of a file</comment>
        <translation>%1-respuesta</translation>
    </message>
    <message>
        <source>To keep its size down, %1 has less detail than the view.</source>
        <translation>Para limitar su tamaño, %1 tiene menos detalle que la vista.</translation>
    </message>
    <message>
        <source>The table of the view “%1” would pass the limit of %2 cells. Ask for fewer sweeps, nodes or orders, or for an excerpt in a .tex file.</source>
        <translation>La tabla de la vista «%1» superaría el límite de %2 celdas. Pide menos barridos, nodos u órdenes, o un extracto en un archivo .tex.</translation>
    </message>
    <message>
        <source>The table has more than the %1 cells that can be copied. Save it as a .csv file.</source>
        <translation>La tabla tiene más de las %1 celdas que se pueden copiar. Guárdala como archivo .csv.</translation>
    </message>
    <message>
        <source>the open file</source>
        <translation>el archivo abierto</translation>
    </message>
    <message>
        <source>a document</source>
        <translation>un documento</translation>
    </message>
    <message>
        <source>an export</source>
        <translation>una exportación</translation>
    </message>
    <message>
        <source>The run ended before its first sweep.</source>
        <translation>La ejecución terminó antes de su primer barrido.</translation>
    </message>
    <message>
        <source>It has no data for this run.</source>
        <translation>No tiene datos de esta ejecución.</translation>
    </message>
    <message>
        <source>The view “%1” has nothing to export. %2</source>
        <translation>La vista «%1» no tiene nada que exportar. %2</translation>
    </message>
    <message>
        <source>%1 leaves out %2 of its %3 values of %4, at which these settings cannot be run.</source>
        <translation>%1 omite %2 de sus %3 valores de %4, con los que no se pueden ejecutar estos ajustes.</translation>
    </message>
    <message>
        <source>The iterate, the solution and their difference, against the index of the unknown.</source>
        <translation>El iterado, la solución y su diferencia, frente al índice de la incógnita.</translation>
    </message>
    <message>
        <source>How much of each sine wave the error holds. Long waves are on the left, and short ones on the right.</source>
        <translation>Cuánto contiene el error de cada onda sinusoidal. Las ondas largas están a la izquierda y las cortas a la derecha.</translation>
    </message>
    <message>
        <source>The constant %1</source>
        <translation>La constante %1</translation>
    </message>
    <message>
        <source>Unknown i starts from %1.</source>
        <translation>La incógnita i parte de %1.</translation>
    </message>
    <message>
        <source>The graph of f, with the tangent, the chord or the bracket that each step uses. A root is where it meets the axis.</source>
        <translation>La gráfica de f, con la tangente, la cuerda o el intervalo que usa cada paso. Hay una raíz donde corta al eje.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>Seed %1.</source>
        <translation>Semilla %1.</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <comment>a method and its behaviour</comment>
        <translation>%1: %2.</translation>
    </message>
    <message>
        <source>The Markov chain has %1 states, with these shares:</source>
        <translation>La cadena de Markov tiene %1 estados, con estas proporciones:</translation>
    </message>
    <message>
        <source>A root is sought of:</source>
        <translation>Se busca una raíz de:</translation>
    </message>
    <message>
        <source>The energy norm of the error as the run goes on, on a logarithmic scale.</source>
        <translation>La norma de energía del error a lo largo de la ejecución, en escala logarítmica.</translation>
    </message>
    <message>
        <source>One multigrid cycle, from the finest grid down to the coarsest and back. Beside it are the error at the marked stage, and its waves.</source>
        <translation>Un ciclo de multimalla, de la malla más fina a la más gruesa y de vuelta. Al lado están el error en la etapa marcada y sus ondas.</translation>
    </message>
    <message>
        <source>The steps so far have multiplied the error along each eigenvector by this polynomial of its eigenvalue.</source>
        <translation>Los pasos dados han multiplicado el error a lo largo de cada vector propio por este polinomio de su valor propio.</translation>
    </message>
    <message>
        <source>Term %1 of %2</source>
        <translation>Término %1 de %2</translation>
    </message>
    <message>
        <source>Bold digits are right, against %1.</source>
        <translation>Las cifras en negrita son correctas, frente a %1.</translation>
    </message>
    <message>
        <source>Each step goes from the diagonal to the curve, and then across to the diagonal. A fixed point is where the two cross.</source>
        <translation>Cada paso va de la diagonal a la curva, y luego en horizontal a la diagonal. Un punto fijo está donde ambas se cortan.</translation>
    </message>
    <message>
        <source>One update, first as a formula and then in numbers.</source>
        <translation>Una actualización, primero como fórmula y luego con números.</translation>
    </message>
    <message>
        <source>Each row has an iterate, the change of each unknown in percent, and the measure that stops the run.</source>
        <translation>Cada fila tiene un iterado, el cambio porcentual de cada incógnita y la medida que detiene la ejecución.</translation>
    </message>
    <message>
        <source>The answer for each unknown at the end of the run.</source>
        <translation>La respuesta para cada incógnita al final de la ejecución.</translation>
    </message>
    <message>
        <source>Each cycle extrapolates its iterates, and the next sets out from the result.</source>
        <translation>Cada ciclo extrapola sus iterados, y el siguiente parte del resultado.</translation>
    </message>
    <message>
        <source>The matrix split into its diagonal and its two triangles, and the iteration matrix that they give.</source>
        <translation>La matriz descompuesta en su diagonal y sus dos triángulos, y la matriz de iteración que dan.</translation>
    </message>
    <message>
        <source>The matrix by which each sweep multiplies the error.</source>
        <translation>La matriz por la que cada iteración multiplica el error.</translation>
    </message>
    <message>
        <source>What flows into the plate through each boundary, and from each source.</source>
        <translation>Lo que entra en la placa por cada contorno y desde cada fuente.</translation>
    </message>
    <message>
        <source>The place and the value of each node.</source>
        <translation>La posición y el valor de cada nodo.</translation>
    </message>
    <message>
        <source>How many iterations each order of extrapolation needs.</source>
        <translation>Cuántas iteraciones necesita cada orden de extrapolación.</translation>
    </message>
    <message>
        <source>The size of each leading mode of the error as the run goes on.</source>
        <translation>El tamaño de cada modo dominante del error a lo largo de la ejecución.</translation>
    </message>
    <message>
        <source>The error of the iteration as the run goes on, beside the error of the grid, which no sweep removes.</source>
        <translation>El error de la iteración a lo largo de la ejecución, junto al error de la malla, que ninguna iteración elimina.</translation>
    </message>
    <message>
        <source>The weight that the method chooses at each step.</source>
        <translation>El peso que el método elige en cada paso.</translation>
    </message>
    <message>
        <source>The work that each method needs to converge, with the fastest first.</source>
        <translation>El trabajo que necesita cada método para converger, con el más rápido primero.</translation>
    </message>
    <message>
        <source>The steps, the work and the error of each pinned run.</source>
        <translation>Los pasos, el trabajo y el error de cada ejecución fijada.</translation>
    </message>
    <message>
        <source>How long the run takes, and its spectral radius, at each value of the constant.</source>
        <translation>Cuánto dura la ejecución, y su radio espectral, para cada valor de la constante.</translation>
    </message>
    <message>
        <source>The sweeps that the run needs, and its spectral radius, at each ω.</source>
        <translation>Las iteraciones que necesita la ejecución, y su radio espectral, para cada ω.</translation>
    </message>
    <message>
        <source>How the answer and its cost change as the grid gets finer.</source>
        <translation>Cómo cambian la respuesta y su coste al refinar la malla.</translation>
    </message>
    <message>
        <source>The shift s</source>
        <translation>El desplazamiento s</translation>
    </message>
    <message>
        <source>The slider skips parts of the run, to keep this page small.</source>
        <translation>El deslizador salta partes de la ejecución, para que la página no crezca.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>a heading, and the values under it</comment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Unknown in the table</source>
        <translation>Incógnita de la tabla</translation>
    </message>
    <message>
        <source>The answer has too many unknowns for a page. Open the problem in Aitken Lab to export it.</source>
        <translation>La respuesta tiene demasiadas incógnitas para una página. Abre el problema en Aitken Lab para exportarla.</translation>
    </message>
    <message>
        <source>Download the answer of “%1”, with all its %2 unknowns</source>
        <translation>Descarga la respuesta de «%1», con sus %2 incógnitas</translation>
    </message>
    <message>
        <source>The answer to %1</source>
        <translation>La respuesta a %1</translation>
    </message>
</context>
<context>
    <name>FileController</name>
    <message>
        <source>No copy can be kept against a crash, so save often. %1</source>
        <translation>No se puede mantener una copia de recuperación, así que guarda a menudo. %1</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sin título</translation>
    </message>
    <message>
        <source>Unsaved work</source>
        <translation>Trabajo sin guardar</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>¿Guardar los cambios de «%1»?</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Documents, tables and matrices</source>
        <translation>Documentos, tablas y matrices</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Guardar como</translation>
    </message>
    <message>
        <source>Aitken Lab document</source>
        <translation>Documento de Aitken Lab</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Ninguno aún</translation>
    </message>
    <message>
        <source>Aitken Lab ended with unsaved work, last changed on %1.</source>
        <translation>Aitken Lab se cerró con trabajo sin guardar, modificado por última vez el %1.</translation>
    </message>
    <message>
        <source>Aitken Lab ended with unsaved changes to “%1”, last made on %2.</source>
        <translation>Aitken Lab se cerró con cambios sin guardar en «%1», los últimos del %2.</translation>
    </message>
    <message>
        <source>Recover it</source>
        <translation>Recuperar</translation>
    </message>
    <message>
        <source>Discard it</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>The file has changed</source>
        <translation>El archivo ha cambiado</translation>
    </message>
    <message>
        <source>“%1” has been changed by another window or program since it was opened here. Overwriting it would lose those changes.</source>
        <translation>Otra ventana u otro programa ha cambiado «%1» desde que se abrió aquí. Al sobrescribirlo se perderían esos cambios.</translation>
    </message>
    <message>
        <source>Save a copy…</source>
        <translation>Guardar una copia…</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Volver a cargar</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>Sobrescribir</translation>
    </message>
    <message>
        <source>%1 copy</source>
        <comment>the name of a file</comment>
        <translation>%1 copia</translation>
    </message>
    <message>
        <source>reloading</source>
        <translation>recarga</translation>
    </message>
    <message>
        <source>The file has been reloaded. Undo brings your own version back.</source>
        <translation>El archivo se ha vuelto a cargar. Deshacer recupera tu versión.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Leyendo…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
</context>
<context>
    <name>FormulaEditor</name>
    <message>
        <source>Formulas</source>
        <translation>Fórmulas</translation>
    </message>
    <message>
        <source>typing of formulas</source>
        <translation>escritura de fórmulas</translation>
    </message>
    <message>
        <source>paste</source>
        <translation>pegado</translation>
    </message>
    <message>
        <source>Start of the iteration</source>
        <translation>Valor inicial de la iteración</translation>
    </message>
    <message>
        <source>One value, or one for each unknown with spaces between</source>
        <translation>Un valor, o uno por incógnita separados por espacios</translation>
    </message>
    <message>
        <source>Give one number, or one for each unknown with spaces between.</source>
        <translation>Da un número, o uno por incógnita separados por espacios.</translation>
    </message>
    <message>
        <source>change of the start</source>
        <translation>cambio del valor inicial</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>Give one number, or two with a space between.</source>
        <translation>Escribe un número, o dos separados por un espacio.</translation>
    </message>
</context>
<context>
    <name>Language</name>
    <message>
        <source>English</source>
        <extracomment>The name of this language, as its speakers write it.</extracomment>
        <translation>Español</translation>
    </message>
    <message>
        <source>The language will change when Aitken Lab next starts.</source>
        <translation>El idioma cambiará la próxima vez que se inicie Aitken Lab.</translation>
    </message>
    <message>
        <source>Restart now</source>
        <translation>Reiniciar ahora</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>El del sistema</translation>
    </message>
</context>
<context>
    <name>Manual</name>
    <message>
        <source>Page</source>
        <translation>Página</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Contenido</translation>
    </message>
    <message>
        <source>Aitken Lab manual</source>
        <translation>Manual de Aitken Lab</translation>
    </message>
    <message>
        <source>About Aitken Lab</source>
        <translation>Acerca de Aitken Lab</translation>
    </message>
    <message>
        <source>&lt;h3&gt;Aitken Lab %1&lt;/h3&gt;&lt;p&gt;A visualiser for iterative linear solvers.&lt;/p&gt;&lt;p&gt;It implements A. T. Tiruneh, &lt;i&gt;Higher Order Aitken Extrapolation with Application to Converging and Diverging Gauss-Seidel Iterations&lt;/i&gt;.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;Aitken Lab %1&lt;/h3&gt;&lt;p&gt;Un visualizador de métodos iterativos para sistemas lineales.&lt;/p&gt;&lt;p&gt;Implementa A. T. Tiruneh, &lt;i&gt;Higher Order Aitken Extrapolation with Application to Converging and Diverging Gauss-Seidel Iterations&lt;/i&gt;.&lt;/p&gt;</translation>
    </message>
    <message>
        <source>The Spanish text was translated by a language model. The manual is in English.</source>
        <translation>El texto en español fue traducido por un modelo de lenguaje. El manual está en inglés.</translation>
    </message>
</context>
<context>
    <name>NoticeBar</name>
    <message>
        <source>Dismiss</source>
        <translation>Cerrar</translation>
    </message>
</context>
<context>
    <name>NumberEdit</name>
    <message>
        <source>“%1” is not a number.</source>
        <translation>«%1» no es un número.</translation>
    </message>
    <message>
        <source>It must be above zero.</source>
        <translation>Debe ser mayor que cero.</translation>
    </message>
    <message>
        <source>It must lie between %1 and %2.</source>
        <translation>Debe estar entre %1 y %2.</translation>
    </message>
</context>
<context>
    <name>Numbers</name>
    <message>
        <source>,</source>
        <comment>between groups of three digits; a narrow space where a comma marks decimals</comment>
        <translation>&#x202f;</translation>
    </message>
</context>
<context>
    <name>Omega</name>
    <message>
        <source>best</source>
        <translation>óptimo</translation>
    </message>
    <message>
        <source>change of ω</source>
        <translation>cambio de ω</translation>
    </message>
    <message>
        <source>ω slider</source>
        <translation>Deslizador de ω</translation>
    </message>
    <message>
        <source>The relaxation factor. At 1, SOR is Gauss-Seidel.</source>
        <translation>El factor de relajación. Con 1, SOR es Gauss-Seidel.</translation>
    </message>
    <message>
        <source>Best ω</source>
        <translation>ω óptimo</translation>
    </message>
    <message>
        <source>Go to about %1, where the spectral radius is least</source>
        <translation>Ir a cerca de %1, donde el radio espectral es mínimo</translation>
    </message>
    <message>
        <source>Go to %1, where the spectral radius is least</source>
        <translation>Ir a %1, donde el radio espectral es mínimo</translation>
    </message>
    <message>
        <source>No ω is known to converge</source>
        <translation>No se conoce ningún ω que converja</translation>
    </message>
</context>
<context>
    <name>Pattern</name>
    <message>
        <source>Column</source>
        <translation>Columna</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Fila</translation>
    </message>
    <message>
        <source>A: %1 unknowns, %2 stored entries</source>
        <translation>A: %1 incógnitas, %2 elementos almacenados</translation>
    </message>
</context>
<context>
    <name>PlateText</name>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Flux into the plate</source>
        <translation>Flujo hacia la placa</translation>
    </message>
    <message>
        <source>A number, or a formula in %1 such as 100 sin(πx/20).</source>
        <translation>Un número, o una fórmula en %1 como 100 sin(πx/20).</translation>
    </message>
    <message>
        <source>x and y</source>
        <translation>x e y</translation>
    </message>
    <message>
        <source>change of the %1</source>
        <translation>cambio del %1</translation>
    </message>
    <message>
        <source>Plate</source>
        <translation>Placa</translation>
    </message>
    <message>
        <source>The arrow keys move the pointer, and Enter presses and lets go.</source>
        <translation>Las flechas mueven el puntero, e Intro pulsa y suelta.</translation>
    </message>
    <message>
        <source>Click to set this edge</source>
        <translation>Haz clic para definir este borde</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Seleccionar</translation>
    </message>
    <message>
        <source>Choose a tool to draw, or click a shape or a node.</source>
        <translation>Elige una herramienta para dibujar, o haz clic en una forma o un nodo.</translation>
    </message>
    <message>
        <source>Brush</source>
        <translation>Pincel</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Línea</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>Rectángulo</translation>
    </message>
    <message>
        <source>Ellipse</source>
        <translation>Elipse</translation>
    </message>
    <message>
        <source>Polygon: click the corners, then the first again</source>
        <translation>Polígono: haz clic en los vértices y de nuevo en el primero</translation>
    </message>
    <message>
        <source>Eraser</source>
        <translation>Borrador</translation>
    </message>
    <message>
        <source>Rub back to the bare plate.</source>
        <translation>Borra hasta dejar la placa base.</translation>
    </message>
    <message>
        <source>Probe</source>
        <translation>Sonda</translation>
    </message>
    <message>
        <source>Click to place a probe, and again to remove it.</source>
        <translation>Haz clic para poner una sonda, y otra vez para quitarla.</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Perfil</translation>
    </message>
    <message>
        <source>Drag a line to plot along. A click removes it.</source>
        <translation>Traza una línea para ver su perfil. Un clic la quita.</translation>
    </message>
    <message>
        <source>at</source>
        <translation>a</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>Delete the shape</source>
        <translation>Eliminar la forma</translation>
    </message>
    <message>
        <source>Paint</source>
        <translation>Pintura</translation>
    </message>
    <message>
        <source>What the tool paints</source>
        <translation>Lo que pinta la herramienta</translation>
    </message>
    <message>
        <source>Held</source>
        <translation>Fijo</translation>
    </message>
    <message>
        <source>Cut-out</source>
        <translation>Hueco</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Rim</source>
        <translation>Borde</translation>
    </message>
    <message>
        <source>Rim of the cut-out</source>
        <translation>Borde del hueco</translation>
    </message>
    <message>
        <source>Rim: %1…</source>
        <translation>Borde: %1…</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Otro</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>Bordes</translation>
    </message>
    <message>
        <source>Set an edge. A click beside the plate does the same.</source>
        <translation>Define un borde. Un clic junto a la placa hace lo mismo.</translation>
    </message>
    <message>
        <source>in x and y</source>
        <translation>en x e y</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Alto</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Nodos</translation>
    </message>
    <message>
        <source>Nodes up</source>
        <translation>Nodos en y</translation>
    </message>
    <message>
        <source>Stencil</source>
        <translation>Esquema</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Magnitud</translation>
    </message>
    <message>
        <source>Plate&apos;s k</source>
        <translation>k de placa</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Fuente</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Exacta</translation>
    </message>
    <message>
        <source>%1 as arrows</source>
        <translation>%1 con flechas</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Malla</translation>
    </message>
    <message>
        <source>Numbers on the nodes</source>
        <translation>Números en los nodos</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Colores</translation>
    </message>
    <message>
        <source>Fixed range</source>
        <translation>Rango fijo</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>To</source>
        <translation>A</translation>
    </message>
    <message>
        <source>Best order</source>
        <translation>Mejor orden</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Capa</translation>
    </message>
    <message>
        <source>Order shown</source>
        <translation>Orden mostrado</translation>
    </message>
    <message>
        <source>Show…</source>
        <translation>Ver…</translation>
    </message>
    <message>
        <source>Contours, arrows, the grid, numbers, colours and range</source>
        <translation>Curvas de nivel, flechas, malla, números, colores y rango</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>a shape&apos;s number, and its paint</comment>
        <translation>%1: %2</translation>
    </message>
    <message numerus="yes">
        <source>and %n more</source>
        <translation>
            <numerusform>y %n más</numerusform>
            <numerusform>y %n más</numerusform>
        </translation>
    </message>
    <message>
        <source>Insulated where not held</source>
        <translation>Aislado donde no es fijo</translation>
    </message>
    <message>
        <source>Not solved</source>
        <translation>Sin resolver</translation>
    </message>
    <message>
        <source>Steady state</source>
        <translation>Estado estacionario</translation>
    </message>
    <message>
        <source>Grid error, which no sweep changes</source>
        <translation>Error de malla, que ninguna iteración cambia</translation>
    </message>
    <message>
        <source>Mode %1, which a sweep multiplies by %2</source>
        <translation>Modo %1, que una iteración multiplica por %2</translation>
    </message>
    <message>
        <source>The real part of mode %1, with λ = %2</source>
        <translation>La parte real del modo %1, con λ = %2</translation>
    </message>
    <message>
        <source>%1 after %2</source>
        <translation>%1 tras %2</translation>
    </message>
    <message>
        <source>Shape of the mode</source>
        <translation>Forma del modo</translation>
    </message>
    <message>
        <source>Held at %1</source>
        <translation>Fijo a %1</translation>
    </message>
    <message>
        <source>Flux in: %1</source>
        <translation>Flujo entrante: %1</translation>
    </message>
    <message>
        <source>%1: %2 to %3</source>
        <comment>Convective: 25 W/(m²·K) to 20 °C</comment>
        <translation>%1: %2 hacia %3</translation>
    </message>
    <message>
        <source>Rim: %1</source>
        <translation>Borde: %1</translation>
    </message>
    <message>
        <source>Source %1</source>
        <translation>Fuente %1</translation>
    </message>
    <message>
        <source>between the nodes</source>
        <translation>entre los nodos</translation>
    </message>
    <message>
        <source>held</source>
        <translation>fijo</translation>
    </message>
    <message>
        <source>unknown %1</source>
        <translation>incógnita %1</translation>
    </message>
    <message>
        <source>at x = %1, y = %2</source>
        <translation>en x = %1, y = %2</translation>
    </message>
    <message>
        <source>One node in %1 is drawn each way.</source>
        <translation>Se dibuja un nodo de cada %1 en cada dirección.</translation>
    </message>
    <message>
        <source>Nodes across. Unless you set the nodes up, cells are as nearly square as the height allows.</source>
        <translation>Nodos a lo ancho. Si no fijas los nodos a lo alto, las celdas son tan cuadradas como permite la altura.</translation>
    </message>
    <message>
        <source>Nearly square cells</source>
        <translation>Celdas casi cuadradas</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplicar</translation>
    </message>
    <message>
        <source>%1, centred at (%2, %3)</source>
        <translation>%1, con centro en (%2, %3)</translation>
    </message>
</context>
<context>
    <name>PlaybackControls</name>
    <message>
        <source>sweep %1</source>
        <translation>iteración %1</translation>
    </message>
    <message>
        <source>sweep %1 of %2</source>
        <translation>iteración %1 de %2</translation>
    </message>
    <message>
        <source>step %1 of %2</source>
        <translation>paso %1 de %2</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Línea de tiempo</translation>
    </message>
    <message>
        <source>sweep %1 of %1</source>
        <translation>iteración %1 de %1</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Sweeps a second while playing</source>
        <translation>Iteraciones por segundo al reproducir</translation>
    </message>
    <message>
        <source>%1 a second</source>
        <translation>%1 por seg.</translation>
    </message>
    <message>
        <source>Reset to the start</source>
        <translation>Volver al inicio</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>Retroceder un paso</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Reproducir o pausar</translation>
    </message>
    <message>
        <source>Step forward</source>
        <translation>Avanzar un paso</translation>
    </message>
    <message>
        <source>Jump to the end</source>
        <translation>Ir al final</translation>
    </message>
    <message>
        <source>Play on past the end</source>
        <translation>Seguir más allá del final</translation>
    </message>
    <message>
        <source>Run until the plain iterate converges</source>
        <translation>Ejecutar hasta que converja el iterado simple</translation>
    </message>
    <message>
        <source>step %1</source>
        <translation>paso %1</translation>
    </message>
    <message>
        <source>term %1</source>
        <translation>término %1</translation>
    </message>
    <message>
        <source>term %1 of %2</source>
        <translation>término %1 de %2</translation>
    </message>
</context>
<context>
    <name>PlotWidget</name>
    <message>
        <source>Reset zoom</source>
        <translation>Restablecer zoom</translation>
    </message>
    <message>
        <source>λ = %1
|λ| = %2</source>
        <translation>λ = %1
|λ| = %2</translation>
    </message>
</context>
<context>
    <name>ReadingPanel</name>
    <message>
        <source>What was understood</source>
        <translation>Lo que se entendió</translation>
    </message>
    <message>
        <source>What was assumed</source>
        <translation>Lo que se supuso</translation>
    </message>
    <message>
        <source>Keep this reading</source>
        <translation>Mantener esta lectura</translation>
    </message>
    <message>
        <source>Nothing was assumed.</source>
        <translation>No se supuso nada.</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Hoja</translation>
    </message>
    <message>
        <source>change of the reading</source>
        <translation>cambio de la lectura</translation>
    </message>
    <message>
        <source>It cannot be read that way. %1</source>
        <translation>No se puede leer así. %1</translation>
    </message>
</context>
<context>
    <name>Sentences</name>
    <message>
        <source>Fixed-point iteration</source>
        <translation>Iteración de punto fijo</translation>
    </message>
    <message>
        <source>Red-black %1</source>
        <translation>%1 rojo-negro</translation>
    </message>
    <message>
        <source>Top-down %1</source>
        <translation>%1 de arriba abajo</translation>
    </message>
    <message>
        <source>%1, shift %2</source>
        <translation>%1, desplazamiento %2</translation>
    </message>
    <message>
        <source>%1, preconditioned by %2</source>
        <translation>%1, precondicionado con %2</translation>
    </message>
    <message>
        <source>%1, stride %2</source>
        <translation>%1, salto %2</translation>
    </message>
    <message>
        <source>%1, automatic stride</source>
        <translation>%1, salto automático</translation>
    </message>
    <message>
        <source>%1, restarted</source>
        <translation>%1, con reinicio</translation>
    </message>
    <message>
        <source>%1, single</source>
        <translation>%1, precisión simple</translation>
    </message>
    <message>
        <source>%1, 100 digits</source>
        <translation>%1, 100 cifras</translation>
    </message>
    <message>
        <source>order %1</source>
        <translation>orden %1</translation>
    </message>
    <message>
        <source>plain</source>
        <translation>simple</translation>
    </message>
    <message>
        <source>iterate</source>
        <translation>iterado</translation>
    </message>
    <message>
        <source>ghost %1</source>
        <translation>fantasma %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Reorder equations</source>
        <translation>Reordenar ecuaciones</translation>
    </message>
    <message>
        <source>Use ω = %1</source>
        <translation>Usar ω = %1</translation>
    </message>
    <message>
        <source>Use %1</source>
        <translation>Usar %1</translation>
    </message>
    <message>
        <source>Aitken, order %1</source>
        <translation>Aitken, orden %1</translation>
    </message>
    <message>
        <source>Use the projection ratio</source>
        <translation>Usar razón por proyección</translation>
    </message>
    <message>
        <source>%1, order %2</source>
        <translation>%1, orden %2</translation>
    </message>
    <message>
        <source>Use known sequences</source>
        <translation>Usar sucesiones conocidas</translation>
    </message>
    <message>
        <source>Shift by %1</source>
        <translation>Desplazar en %1</translation>
    </message>
    <message>
        <source>Use a stride</source>
        <translation>Usar un salto</translation>
    </message>
    <message>
        <source>Use double precision</source>
        <translation>Usar precisión doble</translation>
    </message>
    <message>
        <source>Use 100 digits</source>
        <translation>Usar 100 cifras</translation>
    </message>
    <message>
        <source>Solve it anyway</source>
        <translation>Resolver igualmente</translation>
    </message>
    <message>
        <source>%1, on the equations reordered for the largest diagonal</source>
        <translation>%1, con las ecuaciones reordenadas para la mayor diagonal</translation>
    </message>
    <message>
        <source>%1, on the equations in the order %2</source>
        <translation>%1, con las ecuaciones en el orden %2</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1: %2.</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>Restart Aitken</source>
        <translation>Reiniciar Aitken</translation>
    </message>
    <message>
        <source>Ratio: %1</source>
        <translation>Razón: %1</translation>
    </message>
    <message>
        <source>%1, ratio: %2</source>
        <translation>%1, razón: %2</translation>
    </message>
    <message>
        <source>Stop extrapolating</source>
        <translation>Dejar de extrapolar</translation>
    </message>
    <message>
        <source>%1, double precision</source>
        <translation>%1, precisión doble</translation>
    </message>
    <message>
        <source>Start from noise</source>
        <translation>Partir de ruido</translation>
    </message>
    <message>
        <source>Use %1 × %2 nodes</source>
        <translation>Usar %1 × %2 nodos</translation>
    </message>
    <message>
        <source>%1, with %2</source>
        <translation>%1, con %2</translation>
    </message>
    <message>
        <source>%1, from a start of noise</source>
        <translation>%1, partiendo de ruido</translation>
    </message>
    <message>
        <source>%1, on %2 × %3 nodes</source>
        <translation>%1, con %2 × %3 nodos</translation>
    </message>
    <message>
        <source>Take it as: %1</source>
        <translation>Tomarlo como: %1</translation>
    </message>
    <message>
        <source>Two-grid cycle</source>
        <translation>Ciclo de dos mallas</translation>
    </message>
    <message>
        <source>%1 in blocks of %2</source>
        <translation>%1 por bloques de %2</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>%1 por líneas</translation>
    </message>
    <message>
        <source>%1, levels: %2</source>
        <translation>%1, niveles: %2</translation>
    </message>
    <message>
        <source>Out of steps</source>
        <translation>Pasos agotados</translation>
    </message>
</context>
<context>
    <name>Settings</name>
    <message>
        <source>change of “%1”</source>
        <translation>cambio de «%1»</translation>
    </message>
    <message>
        <source>Plate</source>
        <translation>Placa</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>The title of the document and of its handout</source>
        <translation>El título del documento y de sus apuntes</translation>
    </message>
    <message>
        <source>typing of the title</source>
        <translation>escritura del título</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Your notes are saved with the document</source>
        <translation>Tus notas se guardan con el documento</translation>
    </message>
    <message>
        <source>typing of notes</source>
        <translation>escritura de notas</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Más</translation>
    </message>
    <message>
        <source>Ordering, precision, when to stop, and the start</source>
        <translation>Recorrido, precisión, cuándo parar y valor inicial</translation>
    </message>
    <message>
        <source>Iteration</source>
        <translation>Iteración</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Fórmula</translation>
    </message>
    <message>
        <source>The start of unknown i, of n in all</source>
        <translation>El valor inicial de la incógnita i, de n en total</translation>
    </message>
    <message>
        <source>Restart after</source>
        <translation>Reiniciar tras</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Orden</translation>
    </message>
    <message>
        <source>The order of extrapolation. At 0 there is none.</source>
        <translation>El orden de extrapolación. Con 0 no hay ninguna.</translation>
    </message>
</context>
<context>
    <name>SheetModel</name>
    <message>
        <source>The system, its right-hand side and its start</source>
        <translation>El sistema, su término independiente y su valor inicial</translation>
    </message>
    <message>
        <source>Name of the unknown</source>
        <translation>Nombre de la incógnita</translation>
    </message>
    <message>
        <source>clearing</source>
        <translation>borrado</translation>
    </message>
    <message>
        <source>paste</source>
        <translation>pegado</translation>
    </message>
    <message>
        <source>Where the matrix is not zero</source>
        <translation>Dónde la matriz no es cero</translation>
    </message>
    <message>
        <source>Row %1: %2
diagonal %3, and %4 more</source>
        <translation>Fila %1: %2
diagonal %3, y %4 más</translation>
    </message>
    <message>
        <source>turning the plate into a system</source>
        <translation>conversión de la placa en sistema</translation>
    </message>
    <message>
        <source>Unknowns</source>
        <translation>Incógnitas</translation>
    </message>
    <message>
        <source> unknowns</source>
        <translation> incógnitas</translation>
    </message>
    <message>
        <source>change of size</source>
        <translation>cambio de tamaño</translation>
    </message>
    <message>
        <source>Edit as a system</source>
        <translation>Editar como sistema</translation>
    </message>
    <message>
        <source>Leave the plate, and keep its equations. For up to %1 unknowns.</source>
        <translation>Deja la placa y conserva sus ecuaciones. Para hasta %1 incógnitas.</translation>
    </message>
    <message>
        <source>The best estimate at the sweep on show</source>
        <translation>La mejor estimación en la iteración mostrada</translation>
    </message>
    <message>
        <source>Double-click, or press Shift+F2, to rename this unknown.</source>
        <translation>Haz doble clic o pulsa Mayús+F2 para renombrar esta incógnita.</translation>
    </message>
    <message>
        <source>Dominant</source>
        <translation>Dominante</translation>
    </message>
    <message>
        <source>Best x</source>
        <translation>Mejor x</translation>
    </message>
    <message>
        <source>Row %1 has a zero on the diagonal, and a sweep divides by it.</source>
        <translation>La fila %1 tiene un cero en la diagonal, y una iteración divide entre él.</translation>
    </message>
    <message>
        <source>no: %1 &lt; %2</source>
        <translation>no: %1 &lt; %2</translation>
    </message>
    <message>
        <source>weakly: %1 = %2</source>
        <translation>débil: %1 = %2</translation>
    </message>
    <message>
        <source>yes: %1 &gt; %2</source>
        <translation>sí: %1 &gt; %2</translation>
    </message>
    <message>
        <source>The size of the diagonal entry, against the sum of the sizes of the others in its row</source>
        <translation>El valor absoluto del elemento diagonal, frente a la suma de los valores absolutos de los demás de su fila</translation>
    </message>
    <message>
        <source>renaming</source>
        <translation>cambio de nombre</translation>
    </message>
    <message>
        <source>typing</source>
        <translation>escritura</translation>
    </message>
    <message>
        <source>Turn into numbers</source>
        <translation>Convertir en números</translation>
    </message>
    <message>
        <source>Leave the rule, and keep the numbers that it gives now.</source>
        <translation>Dejar la regla y conservar los números que da ahora.</translation>
    </message>
    <message>
        <source>turning the rule into numbers</source>
        <translation>conversión de la regla en números</translation>
    </message>
</context>
<context>
    <name>Shift</name>
    <message>
        <source>change of the shift</source>
        <translation>cambio del desplazamiento</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Desplaz.</translation>
    </message>
    <message>
        <source>Shift slider</source>
        <translation>Deslizador del desplazamiento</translation>
    </message>
    <message>
        <source>The power method finds the eigenvalue farthest from the shift, and inverse iteration the nearest.</source>
        <translation>El método de la potencia halla el valor propio más lejano del desplazamiento, y la potencia inversa, el más cercano.</translation>
    </message>
    <message>
        <source>Shift s</source>
        <translation>Desplaz. s</translation>
    </message>
</context>
<context>
    <name>VerdictBar</name>
    <message>
        <source>Verdict</source>
        <translation>Veredicto</translation>
    </message>
    <message>
        <source>remedy</source>
        <translation>remedio</translation>
    </message>
    <message>
        <source>Why?</source>
        <translation>¿Por qué?</translation>
    </message>
</context>
<context>
    <name>VerdictText</name>
    <message>
        <source>%1 sweeps</source>
        <translation>%1 iteraciones</translation>
    </message>
    <message>
        <source>ρ is too close to 1 to be measured</source>
        <translation>ρ está demasiado cerca de 1 para medirlo</translation>
    </message>
    <message>
        <source>%1, about %2</source>
        <translation>%1, cerca de %2</translation>
    </message>
    <message>
        <source>The steady state follows the drawing. The run starts when you let go.</source>
        <translation>El estado estacionario sigue al dibujo. La ejecución empieza cuando sueltas.</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>Singular: to working precision one equation follows from the others or contradicts them, so there is no unique solution. Change an entry.</source>
        <translation>Singular: con la precisión de trabajo, una ecuación se deduce de las otras o las contradice, así que no hay solución única. Cambia un elemento.</translation>
    </message>
    <message>
        <source>Undefined. %1</source>
        <translation>No definido. %1</translation>
    </message>
    <message>
        <source>Plain %1</source>
        <translation>%1 simple</translation>
    </message>
    <message>
        <source>%1 converges, as A is diagonally dominant: %2.</source>
        <translation>%1 converge, pues A es diagonalmente dominante: %2.</translation>
    </message>
    <message>
        <source>%1 converges, as A is weakly dominant with every row linked to a strict one: %2.</source>
        <translation>%1 converge, pues A es débilmente dominante con cada fila conectada a una estricta: %2.</translation>
    </message>
    <message>
        <source>%1 converges, as A is diagonally dominant by columns: %2.</source>
        <translation>%1 converge, pues A es diagonalmente dominante por columnas: %2.</translation>
    </message>
    <message>
        <source>%1 converges, as A is symmetric and definite: %2.</source>
        <translation>%1 converge, pues A es simétrica y definida: %2.</translation>
    </message>
    <message>
        <source>%1 converges, as A is symmetric and definite.</source>
        <translation>%1 converge, pues A es simétrica y definida.</translation>
    </message>
    <message>
        <source>%1 diverges, as A is symmetric but not definite: %2.</source>
        <translation>%1 diverge, pues A es simétrica pero no definida: %2.</translation>
    </message>
    <message>
        <source>%1 converges if A is definite, and that is not known: A is symmetric, but too large to test.</source>
        <translation>%1 converge si A es definida, y eso no se sabe: A es simétrica, pero demasiado grande para comprobarlo.</translation>
    </message>
    <message>
        <source>Whether %1 converges is not known beforehand.</source>
        <translation>No se sabe de antemano si %1 converge.</translation>
    </message>
    <message>
        <source>%1 does not converge: %2 to working precision, so part of the error never shrinks.</source>
        <translation>%1 no converge: %2 con la precisión de trabajo, así que parte del error nunca decrece.</translation>
    </message>
    <message>
        <source>Whether %1 converges is not known: %2 is only an estimate, and too close to 1 to tell.</source>
        <translation>No se sabe si %1 converge: %2 es solo una estimación, y demasiado cercana a 1 para decidirlo.</translation>
    </message>
    <message>
        <source>%1 probably converges: %2, by an estimate.</source>
        <translation>%1 probablemente converge: %2, según una estimación.</translation>
    </message>
    <message>
        <source>%1 probably diverges: %2, by an estimate that passing growth can deceive.</source>
        <translation>%1 probablemente diverge: %2, según una estimación a la que puede engañar un crecimiento pasajero.</translation>
    </message>
    <message>
        <source>%1 converges, although neither dominance nor definiteness promises it: %2.</source>
        <translation>%1 converge, aunque ni la dominancia ni el carácter definido lo garantizan: %2.</translation>
    </message>
    <message>
        <source>%1 diverges: %2, so in the long run each sweep multiplies the error by that.</source>
        <translation>%1 diverge: %2, así que a la larga cada iteración multiplica el error por ese valor.</translation>
    </message>
    <message>
        <source>No ω makes %1 converge.</source>
        <translation>Ningún ω hace converger a %1.</translation>
    </message>
    <message>
        <source>No ω was found that is sure to make %1 converge. The best that was tried is %2, where ρ is about %3.</source>
        <translation>No se halló ningún ω que asegure que %1 converja. El mejor de los probados es %2, donde ρ es cerca de %3.</translation>
    </message>
    <message>
        <source>No ω was found that makes %1 converge. The best that was tried is %2, where ρ is %3.</source>
        <translation>No se halló ningún ω que haga converger a %1. El mejor de los probados es %2, donde ρ es %3.</translation>
    </message>
    <message>
        <source>%1&apos;s best ω is about %2, where ρ is about %3.</source>
        <translation>El ω óptimo de %1 es cerca de %2, donde ρ es cerca de %3.</translation>
    </message>
    <message>
        <source>%1&apos;s best ω is %2, where ρ is %3.</source>
        <translation>El ω óptimo de %1 es %2, donde ρ es %3.</translation>
    </message>
    <message>
        <source>Running: %1 so far, relative residual %2.</source>
        <translation>En ejecución: %1 hasta ahora, residuo relativo %2.</translation>
    </message>
    <message>
        <source>The start is already the solution.</source>
        <translation>El valor inicial ya es la solución.</translation>
    </message>
    <message>
        <source>Solved in %1.</source>
        <translation>Resuelto en %1.</translation>
    </message>
    <message>
        <source>Solved in %1 with %2.</source>
        <translation>Resuelto en %1 con %2.</translation>
    </message>
    <message>
        <source>Solved in %1 by order %2.</source>
        <translation>Resuelto en %1 por el orden %2.</translation>
    </message>
    <message>
        <source>Solved in %1, with no gain from extrapolation.</source>
        <translation>Resuelto en %1, sin ganancia por extrapolar.</translation>
    </message>
    <message>
        <source>The residual met the tolerance after %1.</source>
        <translation>El residuo cumplió la tolerancia tras %1.</translation>
    </message>
    <message>
        <source>The rule “%1” was met after %2, at a relative residual of %3.</source>
        <translation>El criterio «%1» se cumplió tras %2, con un residuo relativo de %3.</translation>
    </message>
    <message>
        <source>The rule “%1” was met after %2, at a distance of %3 from the solution.</source>
        <translation>El criterio «%1» se cumplió tras %2, a una distancia de %3 de la solución.</translation>
    </message>
    <message>
        <source>Stopped as asked after %1, at a relative residual of %2.</source>
        <translation>Se detuvo como se pidió tras %1, con un residuo relativo de %2.</translation>
    </message>
    <message>
        <source>Stagnated after %1 at a relative residual of %2: rounding keeps it from the tolerance.</source>
        <translation>Se estancó tras %1 con un residuo relativo de %2: el redondeo le impide alcanzar la tolerancia.</translation>
    </message>
    <message>
        <source>Stagnated after %1 at a relative residual of %2: the iterate no longer changes.</source>
        <translation>Se estancó tras %1 con un residuo relativo de %2: el iterado ya no cambia.</translation>
    </message>
    <message>
        <source>Not solved within the limit of %1: the relative residual is %2.</source>
        <translation>No se resolvió dentro del límite de %1: el residuo relativo es %2.</translation>
    </message>
    <message>
        <source>The run overflowed after %1.</source>
        <translation>La ejecución se desbordó tras %1.</translation>
    </message>
    <message>
        <source>%1 broke down after %2, at a relative residual of %3.</source>
        <translation>%1 falló tras %2, con un residuo relativo de %3.</translation>
    </message>
    <message>
        <source>The run diverged: after %1 the relative residual is %2.</source>
        <translation>La ejecución divergió: tras %1, el residuo relativo es %2.</translation>
    </message>
    <message>
        <source>At sweep %1, order %2 had reached %3.</source>
        <translation>En la iteración %1, el orden %2 había llegado a %3.</translation>
    </message>
    <message>
        <source>The solution is zero, and the answer is %1 from it.</source>
        <translation>La solución es cero, y la respuesta dista %1 de ella.</translation>
    </message>
    <message>
        <source>The error was not measured. Relative to the solution, it is at most the relative residual times A&apos;s condition number.</source>
        <translation>El error no se midió. Relativo a la solución, es como máximo el residuo relativo por el número de condición de A.</translation>
    </message>
    <message>
        <source>Singular: to working precision one equation follows from the others, so there is no unique solution, and this answer is one of many.</source>
        <translation>Singular: con la precisión de trabajo, una ecuación se deduce de las otras, así que no hay solución única, y esta respuesta es una de muchas.</translation>
    </message>
    <message>
        <source>The largest equations hide the others: with all scaled alike, the relative residual is %1. Divide each by its largest coefficient.</source>
        <translation>Las ecuaciones más grandes ocultan a las demás: con todas a la misma escala, el residuo relativo es %1. Divide cada una entre su mayor coeficiente.</translation>
    </message>
    <message>
        <source>That is far more than the tolerance suggests: a small change is not a small error. Stop on the residual instead.</source>
        <translation>Eso es mucho más de lo que sugiere la tolerancia: un cambio pequeño no es un error pequeño. Usa el residuo como criterio de parada.</translation>
    </message>
    <message>
        <source>It met a direction in which A curves the wrong way, so to working precision A is not definite.</source>
        <translation>Encontró una dirección en la que A se curva al revés, así que, con la precisión de trabajo, A no es definida.</translation>
    </message>
    <message>
        <source>The method converges in exact arithmetic, but on the way its numbers grow beyond what this precision holds.</source>
        <translation>El método converge en aritmética exacta, pero por el camino sus números crecen más de lo que admite esta precisión.</translation>
    </message>
    <message>
        <source>Without extrapolation it takes %1.</source>
        <translation>Sin extrapolación lleva %1.</translation>
    </message>
    <message>
        <source>Plain %1 needs %2, order 1 needs %3.</source>
        <translation>%1 simple necesita %2; el orden 1 necesita %3.</translation>
    </message>
    <message>
        <source>Plain %1 needs %2.</source>
        <translation>%1 simple necesita %2.</translation>
    </message>
    <message>
        <source>The dominant eigenvalues are a complex pair, so Aitken finds no single ratio.</source>
        <translation>Los valores propios dominantes son un par complejo, así que Aitken no halla una razón única.</translation>
    </message>
    <message>
        <source>The dominant eigenvalues are a ± pair, so Aitken finds no single ratio. An even stride turns the pair into one.</source>
        <translation>Los valores propios dominantes son un par ±, así que Aitken no halla una razón única. Un salto par los convierte en uno solo.</translation>
    </message>
    <message>
        <source>The dominant eigenvalues lie on a circle, all of one size, so Aitken finds no single ratio.</source>
        <translation>Los valores propios dominantes están en una circunferencia, todos de igual módulo, así que Aitken no halla una razón única.</translation>
    </message>
    <message>
        <source>The dominant eigenvalue is repeated, or nearly, so the ratio may settle slowly.</source>
        <translation>El valor propio dominante es múltiple, o casi, así que la razón puede tardar en estabilizarse.</translation>
    </message>
    <message>
        <source>The ratios of single unknowns are too sensitive to rounding here.</source>
        <translation>Aquí las razones de cada incógnita por separado son demasiado sensibles al redondeo.</translation>
    </message>
    <message>
        <source>With ρ so near 1, the ladder magnifies rounding errors until they drown its ratios. A stride moves the ratios away from 1.</source>
        <translation>Con ρ tan cerca de 1, la escalera amplifica los errores de redondeo hasta que ahogan sus razones. Un salto aleja las razones de 1.</translation>
    </message>
    <message>
        <source>From order %1 up the differences have sunk to the rounding floor, so those ratios are noise.</source>
        <translation>Del orden %1 en adelante las diferencias han caído al nivel del redondeo, así que esas razones son ruido.</translation>
    </message>
    <message>
        <source>Chebyshev needs a symmetric sweep, as Jacobi&apos;s or SSOR&apos;s is, and this one runs one way.</source>
        <translation>Chebyshev necesita un barrido simétrico, como el de Jacobi o SSOR, y este va en un solo sentido.</translation>
    </message>
    <message>
        <source>Chebyshev amplifies eigenvalues that are complex or outside its bounds.</source>
        <translation>Chebyshev amplifica los valores propios complejos o fuera de sus cotas.</translation>
    </message>
    <message>
        <source>Each restart amplifies the modes that it does not remove: skip more sweeps before it, or only watch.</source>
        <translation>Cada reinicio amplifica los modos que no elimina: omite más iteraciones antes de él, o limítate a observar.</translation>
    </message>
    <message>
        <source>The runs to compare with could not be made. %1</source>
        <translation>No se pudieron hacer las ejecuciones de comparación. %1</translation>
    </message>
    <message>
        <source>The eigenvalues could not be found. %1</source>
        <translation>No se pudieron hallar los valores propios. %1</translation>
    </message>
    <message>
        <source>The best ω could not be found. %1</source>
        <translation>No se pudo hallar el ω óptimo. %1</translation>
    </message>
    <message>
        <source>The scan of ω could not be finished. %1</source>
        <translation>No se pudo terminar la exploración de ω. %1</translation>
    </message>
    <message>
        <source>The modes could not be found. %1</source>
        <translation>No se pudieron hallar los modos. %1</translation>
    </message>
    <message>
        <source>The finer grids could not be solved. %1</source>
        <translation>No se pudieron resolver las mallas más finas. %1</translation>
    </message>
    <message>
        <source>The run could not be taken further. %1</source>
        <translation>No se pudo continuar la ejecución. %1</translation>
    </message>
    <message>
        <source>The plate could not be drawn at this sweep. %1</source>
        <translation>No se pudo dibujar la placa en esta iteración. %1</translation>
    </message>
    <message>
        <source>The grid&apos;s equations are solved after %1, but their numbers are only an estimate.</source>
        <translation>Las ecuaciones de la malla quedan resueltas tras %1, pero sus números son solo una estimación.</translation>
    </message>
    <message>
        <source>After %1 the residual is within the tolerance, but the value is only an estimate.</source>
        <translation>Tras %1 el residuo está dentro de la tolerancia, pero el valor es solo una estimación.</translation>
    </message>
    <message>
        <source>The temperatures are close, but a good conductor makes their errors large in the flows.</source>
        <translation>Las temperaturas están cerca, pero un buen conductor agranda sus errores en los flujos.</translation>
    </message>
    <message>
        <source>Its relative error is %1: a small residual is not a small error here.</source>
        <translation>Su error relativo es %1: aquí un residuo pequeño no es un error pequeño.</translation>
    </message>
    <message>
        <source>The conductivities are so far apart that rounding hides the poorer conductor. Bring them closer, or hold the good conductor at a temperature.</source>
        <translation>Las conductividades son tan distintas que el redondeo oculta al peor conductor. Acércalas, o fija la temperatura del buen conductor.</translation>
    </message>
    <message>
        <source>The problem is so sensitive to rounding that the answer cannot be confirmed to this tolerance.</source>
        <translation>El problema es tan sensible al redondeo que la respuesta no se puede confirmar con esta tolerancia.</translation>
    </message>
    <message>
        <source>%1 has a detail too fine for this grid: on %2 × %3 nodes, temperatures or flows differ by more than a tenth.</source>
        <translation>%1 tiene un detalle demasiado fino para esta malla: con %2 × %3 nodos, las temperaturas o los flujos difieren en más de una décima parte.</translation>
    </message>
    <message>
        <source>The flows could not be checked on a finer grid. %1</source>
        <translation>No se pudieron comprobar los flujos en una malla más fina. %1</translation>
    </message>
    <message>
        <source>The iterates have fallen into a cycle of period %1, in which %2 takes the values %3.</source>
        <translation>Los iterados han caído en un ciclo de periodo %1, en el que %2 toma los valores %3.</translation>
    </message>
    <message>
        <source>No eigenvalue dominates: the complex pair %1 shares the lead, so the iterates keep turning. No real shift parts the two.</source>
        <translation>Ningún valor propio domina: el par complejo %1 comparte el primer lugar, así que los iterados no dejan de girar. Ningún desplazamiento real los separa.</translation>
    </message>
    <message>
        <source>No eigenvalue dominates: %1 and %2 have the same size, so from most starts the iterates do not settle. A shift parts them.</source>
        <translation>Ningún valor propio domina: %1 y %2 tienen el mismo tamaño, así que desde casi todo valor inicial los iterados no se estabilizan. Un desplazamiento los separa.</translation>
    </message>
    <message>
        <source>No eigenvalue dominates: %1 and %2 are equally far from the shift, so from most starts the iterates do not settle. Another shift parts them.</source>
        <translation>Ningún valor propio domina: %1 y %2 distan lo mismo del desplazamiento, así que desde casi todo valor inicial los iterados no se estabilizan. Otro desplazamiento los separa.</translation>
    </message>
    <message>
        <source>The eigenvalue %1 leads, but it is repeated. The eigenvector then depends on the start, or is approached very slowly.</source>
        <translation>El valor propio %1 va primero, pero es múltiple. El vector propio depende entonces del valor inicial, o se alcanza muy despacio.</translation>
    </message>
    <message>
        <source>The only eigenvalue is %1.</source>
        <translation>El único valor propio es %1.</translation>
    </message>
    <message>
        <source>The eigenvalue %1 is nearest to the shift, and %2 is next: each step multiplies the error by about %3.</source>
        <translation>El valor propio %1 es el más cercano al desplazamiento, y le sigue %2: cada paso multiplica el error por cerca de %3.</translation>
    </message>
    <message>
        <source>The eigenvalue %1 dominates, and %2 is next: each step multiplies the error by about |λ₂/λ₁| = %3.</source>
        <translation>El valor propio %1 domina, y le sigue %2: cada paso multiplica el error por cerca de |λ₂/λ₁| = %3.</translation>
    </message>
    <message>
        <source>The eigenvalue %1 is farthest from the shift, and %2 is next: each step multiplies the error by about %3.</source>
        <translation>El valor propio %1 es el más lejano del desplazamiento, y le sigue %2: cada paso multiplica el error por cerca de %3.</translation>
    </message>
    <message>
        <source>A start of ones would lead to another eigenvalue, so the run starts from noise.</source>
        <translation>Empezar con unos llevaría a otro valor propio, así que la ejecución parte de ruido.</translation>
    </message>
    <message>
        <source>A start of ones would lead to another eigenvalue, so the run starts from the first unit vector.</source>
        <translation>Empezar con unos llevaría a otro valor propio, así que la ejecución parte del primer vector unitario.</translation>
    </message>
    <message>
        <source>The eigenvalue is %1.</source>
        <translation>El valor propio es %1.</translation>
    </message>
    <message>
        <source>The run&apos;s estimate of the eigenvalue is %1.</source>
        <translation>La ejecución estima el valor propio en %1.</translation>
    </message>
    <message>
        <source>The eigenvalue could not be found by other means, so it is not known to be the one that the method favours.</source>
        <translation>No se pudo hallar el valor propio por otros medios, así que no se sabe si es el que favorece el método.</translation>
    </message>
    <message>
        <source>That is not the eigenvalue which the method favours. The start may have no part along its eigenvector, or the extrapolation has removed that part.</source>
        <translation>Ese no es el valor propio que favorece el método. Puede que el valor inicial no tenga componente según su vector propio, o que la extrapolación la haya eliminado.</translation>
    </message>
    <message>
        <source>g′ = %1, and the sweep&apos;s ρ = %2</source>
        <translation>g′ = %1, y el ρ de la iteración es %2</translation>
    </message>
    <message>
        <source>the sweep&apos;s ρ = %1</source>
        <translation>el ρ de la iteración es %1</translation>
    </message>
    <message>
        <source>The fixed point %1 attracts what is near it, since there %2, but the plain sweeps from this start do not reach it.</source>
        <translation>El punto fijo %1 atrae lo que tiene cerca, pues allí %2, pero los barridos simples no lo alcanzan desde este valor inicial.</translation>
    </message>
    <message>
        <source>No fixed point was found from this start, so nothing is known beforehand.</source>
        <translation>No se halló ningún punto fijo desde este valor inicial, así que no se sabe nada de antemano.</translation>
    </message>
    <message>
        <source>%1 is a fixed point, but g has no derivative there to tell whether it attracts.</source>
        <translation>%1 es un punto fijo, pero g no tiene ahí derivada que indique si atrae.</translation>
    </message>
    <message>
        <source>The fixed point %1 attracts faster than linearly: there %2. That holds only nearby.</source>
        <translation>El punto fijo %1 atrae de forma superlineal: ahí %2. Eso solo vale en sus cercanías.</translation>
    </message>
    <message>
        <source>The fixed point %1 attracts: there %2. That holds only nearby.</source>
        <translation>El punto fijo %1 atrae: ahí %2. Eso solo vale en sus cercanías.</translation>
    </message>
    <message>
        <source>The fixed point %1 repels: there %2. That holds only nearby.</source>
        <translation>El punto fijo %1 repele: ahí %2. Eso solo vale en sus cercanías.</translation>
    </message>
    <message>
        <source>At the fixed point %1 the derivative has the size 1, which does not tell whether it attracts.</source>
        <translation>En el punto fijo %1 la derivada tiene tamaño 1, lo que no dice si atrae.</translation>
    </message>
    <message>
        <source>Sweep %1 leaves the domain: %2 has no real value.</source>
        <translation>La iteración %1 sale del dominio: %2 no tiene valor real.</translation>
    </message>
    <message>
        <source>Sweep %1 leaves the domain: %2 has no real value at %3.</source>
        <translation>La iteración %1 sale del dominio: %2 no tiene valor real en %3.</translation>
    </message>
    <message>
        <source>No fixed point was found near it: g(x) − x is small there, but does not reach zero.</source>
        <translation>No se encontró ningún punto fijo cerca: allí g(x) − x es pequeño, pero no llega a cero.</translation>
    </message>
    <message>
        <source>The formulas&apos; marks ask for old values throughout, as Jacobi takes them, and the method is another.</source>
        <translation>Los índices de las fórmulas piden siempre valores anteriores, como los toma Jacobi, y el método es otro.</translation>
    </message>
    <message>
        <source>The formulas&apos; marks ask for each new value at once, as Gauss-Seidel takes it, and the method is another.</source>
        <translation>Los índices de las fórmulas piden cada valor nuevo de inmediato, como lo toma Gauss-Seidel, y el método es otro.</translation>
    </message>
    <message>
        <source>There are too few terms to tell how the sequence converges.</source>
        <translation>Hay muy pocos términos para saber cómo converge la sucesión.</translation>
    </message>
    <message>
        <source>The differences of the first terms show no steady ratio.</source>
        <translation>Las diferencias de los primeros términos no muestran una razón constante.</translation>
    </message>
    <message>
        <source>Judging by its first %1, convergence is faster than linear: the ratio of the differences has fallen to %2.</source>
        <translation>A juzgar por sus primeros %1, la convergencia es superlineal: la razón de las diferencias ha bajado a %2.</translation>
    </message>
    <message>
        <source>Judging by its first %1, convergence is linear, with a ratio of about %2.</source>
        <translation>A juzgar por sus primeros %1, la convergencia es lineal, con una razón de cerca de %2.</translation>
    </message>
    <message>
        <source>Judging by its first %1, the differences alternate in sign and shrink ever more slowly: their ratio has come to %2. That suits Aitken well.</source>
        <translation>A juzgar por sus primeros %1, las diferencias alternan de signo y decrecen cada vez más despacio: su razón ha llegado a %2. Eso le conviene a Aitken.</translation>
    </message>
    <message>
        <source>Its first %1 show no sign of settling.</source>
        <translation>Sus primeros %1 no dan señales de estabilizarse.</translation>
    </message>
    <message>
        <source>Judging by its first %1, convergence is logarithmic: the differences shrink like 1/n to the power %2, so their ratio tends to 1.</source>
        <translation>A juzgar por sus primeros %1, la convergencia es logarítmica: las diferencias decrecen como 1/n elevado a %2, así que su razón tiende a 1.</translation>
    </message>
    <message>
        <source>Judging by its first %1, the differences shrink only like 1/n to the power %2, which may be too slowly to have a sum.</source>
        <translation>A juzgar por sus primeros %1, las diferencias solo decrecen como 1/n elevado a %2, quizá demasiado despacio para tener suma.</translation>
    </message>
    <message>
        <source>The sequence ends after %1: %2 has no value that can be computed at %3 = %4.</source>
        <translation>La sucesión termina tras %1: %2 no tiene un valor calculable en %3 = %4.</translation>
    </message>
    <message>
        <source>Running: %1 so far.</source>
        <translation>En ejecución: %1 hasta ahora.</translation>
    </message>
    <message>
        <source>After %1 the numbers grow beyond what can be computed with.</source>
        <translation>Tras %1, los números crecen más allá de lo calculable.</translation>
    </message>
    <message>
        <source>There is only one term.</source>
        <translation>Solo hay un término.</translation>
    </message>
    <message>
        <source>After %1 the sequence is at %2, but that is only an estimate, although its last change was %3.</source>
        <translation>Tras %1 la sucesión está en %2, pero eso es solo una estimación, aunque su último cambio fue %3.</translation>
    </message>
    <message>
        <source>After %1, order %4 is at %2, but that is only an estimate, although its last change was %3.</source>
        <translation>Tras %1, el orden %4 está en %2, pero eso es solo una estimación, aunque su último cambio fue %3.</translation>
    </message>
    <message>
        <source>After %1 the sequence has settled on %2: its last change was %3.</source>
        <translation>Tras %1, la sucesión se ha estabilizado en %2: su último cambio fue %3.</translation>
    </message>
    <message>
        <source>After %1 the sequence is at %2: its last change was %3.</source>
        <translation>Tras %1, la sucesión está en %2: su último cambio fue %3.</translation>
    </message>
    <message>
        <source>After %1, order %4 has settled on %2: its last change was %3.</source>
        <translation>Tras %1, el orden %4 se ha estabilizado en %2: su último cambio fue %3.</translation>
    </message>
    <message>
        <source>After %1, order %4 is at %2: its last change, %3, was the least of any order.</source>
        <translation>Tras %1, el orden %4 está en %2: su último cambio, %3, fue el menor de todos los órdenes.</translation>
    </message>
    <message>
        <source>That is %1 from the limit given.</source>
        <translation>Eso dista %1 del límite dado.</translation>
    </message>
    <message>
        <source>Aitken cannot help with logarithmic convergence, and a small change is not a small error.</source>
        <translation>Aitken no ayuda con la convergencia logarítmica, y un cambio pequeño no es un error pequeño.</translation>
    </message>
    <message>
        <source>That value is an antilimit: the extrapolation finds it, but the terms do not approach it, so it is no limit and no sum.</source>
        <translation>Ese valor es un antilímite: la extrapolación lo encuentra, pero los términos no se le acercan, así que no es ni un límite ni una suma.</translation>
    </message>
    <message>
        <source>If the terms go on like that they have no limit, whatever value an extrapolation settles on.</source>
        <translation>Si los términos siguen así, no tienen límite, sea cual sea el valor en que se estabilice una extrapolación.</translation>
    </message>
    <message>
        <source>Later terms do not pin a limit down, so its error could not be measured.</source>
        <translation>Los términos posteriores no fijan un límite, así que no se pudo medir su error.</translation>
    </message>
    <message>
        <source>Rounding or overflow in the terms has spoilt its digits.</source>
        <translation>El redondeo o el desbordamiento de los términos ha estropeado sus cifras.</translation>
    </message>
    <message>
        <source>Its error is %1: a small change is not a small error.</source>
        <translation>Su error es %1: un cambio pequeño no es un error pequeño.</translation>
    </message>
    <message>
        <source>The scan could not be finished. %1</source>
        <translation>No se pudo terminar la exploración. %1</translation>
    </message>
    <message>
        <source>The chain has several steady states, since it falls into parts that are never left. The start decides the shares. A damping below 1 leaves only one.</source>
        <translation>La cadena tiene varios estados estacionarios, porque se divide en partes de las que nunca se sale. El inicio decide las proporciones. Con una amortiguación menor que 1 solo queda uno.</translation>
    </message>
    <message>
        <source>The chain is periodic: from most starts its shares go round every %1 steps, and are steady only on average. A damping below 1 ends that.</source>
        <translation>La cadena es periódica: desde casi cualquier inicio sus proporciones dan una vuelta cada %1 pasos, y solo son estables en promedio. Una amortiguación menor que 1 lo evita.</translation>
    </message>
    <message>
        <source>The chain has one steady state. Each step multiplies the distance from it by about |λ₂| = %1.</source>
        <translation>La cadena tiene un solo estado estacionario. Cada paso multiplica la distancia a él por cerca de |λ₂| = %1.</translation>
    </message>
    <message>
        <source>The chain has one steady state. Each step multiplies the distance from it by at most the damping, %1.</source>
        <translation>La cadena tiene un solo estado estacionario. Cada paso multiplica la distancia a él, como mucho, por la amortiguación, %1.</translation>
    </message>
    <message>
        <source>The chain has one steady state, which it reaches from every start.</source>
        <translation>La cadena tiene un solo estado estacionario, al que llega desde cualquier inicio.</translation>
    </message>
    <message>
        <source>The chain is too large for its shares to be found by other means. A damping below 1 would bound their error.</source>
        <translation>La cadena es demasiado grande para hallar sus proporciones por otros medios. Una amortiguación menor que 1 acotaría su error.</translation>
    </message>
    <message>
        <source>The rows sum to 1, so ones are an eigenvector. For the long-run shares, take it as a Markov chain.</source>
        <translation>Las filas suman 1, así que el vector de unos es un vector propio. Para las proporciones a largo plazo, tómala como una cadena de Markov.</translation>
    </message>
    <message>
        <source>No root was found from this start.</source>
        <translation>No se ha encontrado ninguna raíz desde este inicio.</translation>
    </message>
    <message>
        <source>There is a root at %1, but the plain steps from this start do not reach it.</source>
        <translation>Hay una raíz en %1, pero los pasos sin acelerar no la alcanzan desde este inicio.</translation>
    </message>
    <message>
        <source>Each step halves the bracket around the root %1.</source>
        <translation>Cada paso reduce a la mitad el intervalo que contiene la raíz %1.</translation>
    </message>
    <message>
        <source>Near the root %1 the steps converge faster than linearly.</source>
        <translation>Cerca de la raíz %1 la convergencia es más rápida que la lineal.</translation>
    </message>
    <message>
        <source>Near the root %1 the errors shrink by no steady ratio.</source>
        <translation>Cerca de la raíz %1 los errores no se reducen con una razón estable.</translation>
    </message>
    <message>
        <source>At the multiple root %1 convergence is only linear, with the ratio %2. Aitken speeds it up.</source>
        <translation>En la raíz múltiple %1 la convergencia es solo lineal, con razón %2. Aitken la acelera.</translation>
    </message>
    <message>
        <source>Near the root %1 convergence is linear, with the ratio %2. Aitken speeds it up.</source>
        <translation>Cerca de la raíz %1 la convergencia es lineal, con razón %2. Aitken la acelera.</translation>
    </message>
    <message>
        <source>After %1 the bracket has closed in on a pole near %2. There f changes sign, but is not zero.</source>
        <translation>Tras %1 el intervalo se ha cerrado sobre un polo cerca de %2. Allí f cambia de signo, pero no se anula.</translation>
    </message>
    <message>
        <source>After %1 the bracket has closed in on a jump near %2. There f changes sign, but is not zero.</source>
        <translation>Tras %1 el intervalo se ha cerrado sobre un salto cerca de %2. Allí f cambia de signo, pero no se anula.</translation>
    </message>
    <message>
        <source>The iterates escape: after %1 they have run away to %2.</source>
        <translation>Los iterados se escapan: tras %1 se han alejado hasta %2.</translation>
    </message>
    <message>
        <source>Step %1 leaves the domain: f has no real value at %2.</source>
        <translation>El paso %1 se sale del dominio: f no tiene valor real en %2.</translation>
    </message>
    <message>
        <source>f has no derivative at %1, so there is no tangent to follow. Move the start.</source>
        <translation>f no tiene derivada en %1, así que no hay tangente que seguir. Mueve el inicio.</translation>
    </message>
    <message>
        <source>The tangent at %1 is flat, and never meets the axis. Move the start.</source>
        <translation>La tangente en %1 es horizontal y nunca corta al eje. Mueve el inicio.</translation>
    </message>
    <message>
        <source>The chord that ends at %1 is flat, and never meets the axis. Move a start.</source>
        <translation>La cuerda que termina en %1 es horizontal y nunca corta al eje. Mueve un punto inicial.</translation>
    </message>
    <message>
        <source>At this root the tangent is upright.</source>
        <translation>En esta raíz la tangente es vertical.</translation>
    </message>
    <message>
        <source>No root was found near it: f is small there, but does not reach zero.</source>
        <translation>No se ha encontrado ninguna raíz cerca: allí f es pequeña, pero no llega a cero.</translation>
    </message>
    <message>
        <source>At this root the graph has a corner.</source>
        <translation>En esta raíz la gráfica tiene un pico.</translation>
    </message>
    <message>
        <source>GMRES takes the least residual over all steps since its last restart.</source>
        <translation>GMRES toma el menor residuo de entre todos los pasos desde su último reinicio.</translation>
    </message>
    <message>
        <source>%1 converges, as A is symmetric and definite, with the condition number κ = %2.</source>
        <translation>%1 converge, porque A es simétrica y definida, con número de condición κ = %2.</translation>
    </message>
    <message>
        <source>%1 converges, as A is symmetric and definite. Preconditioned, its condition number is κ = %2.</source>
        <translation>%1 converge, porque A es simétrica y definida. Precondicionada, su número de condición es κ = %2.</translation>
    </message>
    <message>
        <source>%1 converges: %2.</source>
        <translation>%1 converge: %2.</translation>
    </message>
    <message>
        <source>Without extrapolation it diverges.</source>
        <translation>Sin extrapolación diverge.</translation>
    </message>
    <message>
        <source>The error was not measured.</source>
        <translation>No se ha medido el error.</translation>
    </message>
    <message>
        <source>There is a simple root at %1.</source>
        <translation>Hay una raíz simple en %1.</translation>
    </message>
    <message>
        <source>There is a multiple root at %1, of multiplicity %2.</source>
        <translation>Hay una raíz múltiple en %1, de multiplicidad %2.</translation>
    </message>
    <message>
        <source>The eigenvalues are not known beforehand, so the answer is checked afterwards.</source>
        <translation>Los valores propios no se conocen de antemano, así que la respuesta se comprueba después.</translation>
    </message>
    <message>
        <source>The root %1 is not between %2 and %3, where bisection would look.</source>
        <translation>La raíz %1 no está entre %2 y %3, donde buscaría la bisección.</translation>
    </message>
</context>
<context>
    <name>Views</name>
    <message>
        <source>Enter chooses the start or a line, the arrow keys move it, and Escape lets go.</source>
        <translation>Intro elige el punto inicial o una recta, las flechas lo mueven y Esc lo suelta.</translation>
    </message>
    <message>
        <source>move of the start</source>
        <translation>movimiento del punto inicial</translation>
    </message>
    <message>
        <source>move of a line</source>
        <translation>movimiento de una recta</translation>
    </message>
    <message>
        <source>turn of a line</source>
        <translation>giro de una recta</translation>
    </message>
    <message>
        <source>Move the start</source>
        <translation>Mover el punto inicial</translation>
    </message>
    <message>
        <source>Turn line %1</source>
        <translation>Girar la recta %1</translation>
    </message>
    <message>
        <source>Slide line %1</source>
        <translation>Deslizar la recta %1</translation>
    </message>
    <message>
        <source>This sweep could not be worked out. %1</source>
        <translation>No se pudo desarrollar esta iteración. %1</translation>
    </message>
    <message>
        <source>Arithmetic of</source>
        <translation>Cálculo de</translation>
    </message>
    <message>
        <source>Previous unknown</source>
        <translation>Incógnita anterior</translation>
    </message>
    <message>
        <source>Next unknown</source>
        <translation>Incógnita siguiente</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Iteración</translation>
    </message>
    <message>
        <source>Order %1</source>
        <translation>Orden %1</translation>
    </message>
    <message>
        <source>Arithmetic</source>
        <translation>Cálculo</translation>
    </message>
    <message>
        <source>sweeps</source>
        <translation>iteraciones</translation>
    </message>
    <message>
        <source>Aitken&apos;s secant</source>
        <translation>secante de Aitken</translation>
    </message>
    <message>
        <source>The cobweb of %1</source>
        <translation>La telaraña de %1</translation>
    </message>
    <message>
        <source>one sweep, with ω = %1</source>
        <translation>una iteración, con ω = %1</translation>
    </message>
    <message>
        <source>the diagonal</source>
        <translation>la diagonal</translation>
    </message>
    <message>
        <source>start</source>
        <translation>inicio</translation>
    </message>
    <message>
        <source>Cobweb</source>
        <translation>Telaraña</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>En curso</translation>
    </message>
    <message>
        <source>Now: %1</source>
        <translation>Ahora: %1</translation>
    </message>
    <message>
        <source>Use its settings</source>
        <translation>Usar sus ajustes</translation>
    </message>
    <message>
        <source>change of settings</source>
        <translation>cambio de ajustes</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Renombrar…</translation>
    </message>
    <message>
        <source>Rename the pinned run</source>
        <translation>Renombrar la ejecución fijada</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Nombre:</translation>
    </message>
    <message>
        <source>renaming</source>
        <translation>cambio de nombre</translation>
    </message>
    <message>
        <source>Unpin</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>unpinning</source>
        <translation>retirada de lo fijado</translation>
    </message>
    <message>
        <source>Pinned runs</source>
        <translation>Fijadas</translation>
    </message>
    <message>
        <source>Unpin all</source>
        <translation>Quitar todas</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>Ciclos</translation>
    </message>
    <message>
        <source>plain</source>
        <translation>simple</translation>
    </message>
    <message>
        <source>plain %1</source>
        <translation>%1 simple</translation>
    </message>
    <message>
        <source>order %1, restarted</source>
        <translation>orden %1, con reinicio</translation>
    </message>
    <message>
        <source>Distance from the limit</source>
        <translation>Distancia al límite</translation>
    </message>
    <message>
        <source>Error ‖x − x*‖</source>
        <translation>Error ‖x − x*‖</translation>
    </message>
    <message>
        <source>Change ‖Δx‖</source>
        <translation>Cambio ‖Δx‖</translation>
    </message>
    <message>
        <source>The error needs the exact solution, and none is at hand: the matrix may be singular, or too large to factor.</source>
        <translation>El error necesita la solución exacta, y no se dispone de ella: la matriz puede ser singular, o demasiado grande para factorizarla.</translation>
    </message>
    <message>
        <source>plain: %1</source>
        <translation>simple: %1</translation>
    </message>
    <message>
        <source>%2, each cycle: %1</source>
        <translation>%2, cada ciclo: %1</translation>
    </message>
    <message>
        <source>%2: %1</source>
        <translation>%2: %1</translation>
    </message>
    <message>
        <source>observed order</source>
        <translation>orden observado</translation>
    </message>
    <message>
        <source>Work, in Gauss-Seidel sweeps</source>
        <translation>Trabajo, en iteraciones de Gauss-Seidel</translation>
    </message>
    <message>
        <source>Work, in plain steps</source>
        <translation>Trabajo, en pasos simples</translation>
    </message>
    <message>
        <source>exactly 0</source>
        <translation>exactamente 0</translation>
    </message>
    <message>
        <source>dotted: restarts</source>
        <translation>punteado: reinicios</translation>
    </message>
    <message>
        <source>tolerance</source>
        <translation>tolerancia</translation>
    </message>
    <message>
        <source>Norm</source>
        <translation>Norma</translation>
    </message>
    <message>
        <source>Cost along the axis</source>
        <translation>Coste en el eje</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Errores</translation>
    </message>
    <message>
        <source>limit %1</source>
        <translation>límite %1</translation>
    </message>
    <message>
        <source>Estimate of the eigenvalue</source>
        <translation>Estimación del valor propio</translation>
    </message>
    <message>
        <source>Term, or estimate of the limit</source>
        <translation>Término, o estimación del límite</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>Términos</translation>
    </message>
    <message>
        <source>Eigenvalue</source>
        <translation>Valor propio</translation>
    </message>
    <message>
        <source>Formulas</source>
        <translation>Fórmulas</translation>
    </message>
    <message>
        <source>Sources and sinks</source>
        <translation>Fuentes y sumideros</translation>
    </message>
    <message>
        <source>Balance (0 when solved)</source>
        <translation>Balance (0 si está resuelto)</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Flujo</translation>
    </message>
    <message>
        <source>Plate</source>
        <translation>Placa</translation>
    </message>
    <message>
        <source>difference
%1</source>
        <translation>diferencia
%1</translation>
    </message>
    <message>
        <source>ratio %1
%2</source>
        <translation>razón %1
%2</translation>
    </message>
    <message>
        <source>iterate
%1</source>
        <translation>iterado
%1</translation>
    </message>
    <message>
        <source>order %1
%2</source>
        <translation>orden %1
%2</translation>
    </message>
    <message>
        <source>Unknown in the table</source>
        <translation>Incógnita de la tabla</translation>
    </message>
    <message>
        <source>Extrapolations are tabled one unknown at a time, and a large problem a few at a time</source>
        <translation>Las extrapolaciones se tabulan de incógnita en incógnita, y un problema grande, de pocas en pocas</translation>
    </message>
    <message>
        <source>unknown </source>
        <translation>incógnita </translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>old %1</source>
        <translation>%1 anterior</translation>
    </message>
    <message>
        <source>new %1</source>
        <translation>%1 nueva</translation>
    </message>
    <message>
        <source>Iteration matrix</source>
        <translation>Matriz de iteración</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>Enlaces</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>Matriz</translation>
    </message>
    <message>
        <source>M has too few eigenvectors to split the error along, or they are too nearly parallel.</source>
        <translation>M tiene muy pocos vectores propios para descomponer el error, o son casi paralelos.</translation>
    </message>
    <message>
        <source>Modes are found for up to %1 unknowns.</source>
        <translation>Los modos se calculan para hasta %1 incógnitas.</translation>
    </message>
    <message>
        <source>No eigenvector of M could be pinned down.</source>
        <translation>No se pudo determinar ningún vector propio de M.</translation>
    </message>
    <message>
        <source>M is zero, so one sweep removes the whole error.</source>
        <translation>M es cero, así que una iteración elimina todo el error.</translation>
    </message>
    <message>
        <source>Modes of the error of %1</source>
        <translation>Modos del error de %1</translation>
    </message>
    <message>
        <source>Error along the mode</source>
        <translation>Error según el modo</translation>
    </message>
    <message>
        <source>mode %1: λ = %2</source>
        <translation>modo %1: λ = %2</translation>
    </message>
    <message>
        <source>mode %1 after order %1</source>
        <translation>modo %1 tras el orden %1</translation>
    </message>
    <message>
        <source>M has too few eigenvectors for more modes</source>
        <translation>M no tiene vectores propios para más modos</translation>
    </message>
    <message>
        <source>not in this error: mode %1</source>
        <translation>ausente de este error: modo %1</translation>
    </message>
    <message>
        <source>Mode on the plate</source>
        <translation>Modo en la placa</translation>
    </message>
    <message>
        <source>Draw the shape of a mode on the plate</source>
        <translation>Dibujar la forma de un modo en la placa</translation>
    </message>
    <message>
        <source>Draw a mode…</source>
        <translation>Dibujar modo…</translation>
    </message>
    <message>
        <source>Mode %1</source>
        <translation>Modo %1</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>Modos</translation>
    </message>
    <message>
        <source>ρ is least at ω = %1</source>
        <translation>ρ es mínimo en ω = %1</translation>
    </message>
    <message>
        <source>%1 is fastest at ω = %2</source>
        <translation>%1 es más rápido en ω = %2</translation>
    </message>
    <message>
        <source>Young&apos;s formula gives ω = %1</source>
        <translation>La fórmula de Young da ω = %1</translation>
    </message>
    <message>
        <source>Nothing has been scanned.</source>
        <translation>No se ha explorado nada.</translation>
    </message>
    <message>
        <source>Sweeps to converge</source>
        <translation>Iteraciones hasta converger</translation>
    </message>
    <message>
        <source>Spectral radius ρ</source>
        <translation>Radio espectral ρ</translation>
    </message>
    <message>
        <source>ρ, estimated</source>
        <translation>ρ, estimado</translation>
    </message>
    <message>
        <source>unfinished</source>
        <translation>sin terminar</translation>
    </message>
    <message>
        <source>change of ω</source>
        <translation>cambio de ω</translation>
    </message>
    <message>
        <source>Stop the scan</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Scan again</source>
        <translation>Explorar de nuevo</translation>
    </message>
    <message>
        <source>ω scan</source>
        <translation>Explorar ω</translation>
    </message>
    <message>
        <source>the lines do not cross at one point</source>
        <translation>las rectas no se cortan en un único punto</translation>
    </message>
    <message>
        <source>equal energy</source>
        <translation>igual energía</translation>
    </message>
    <message>
        <source>equal energy, with the other unknowns solved</source>
        <translation>igual energía, con las demás incógnitas resueltas</translation>
    </message>
    <message>
        <source>A plane needs two unknowns, and there is only one.</source>
        <translation>Un plano necesita dos incógnitas, y solo hay una.</translation>
    </message>
    <message>
        <source>The path of %1</source>
        <translation>El camino de %1</translation>
    </message>
    <message>
        <source>Unknown across</source>
        <translation>Incógnita horizontal</translation>
    </message>
    <message>
        <source>Unknown up</source>
        <translation>Incógnita vertical</translation>
    </message>
    <message>
        <source>Plane</source>
        <translation>Plano</translation>
    </message>
    <message>
        <source>Probes under %1</source>
        <translation>Sondas con %1</translation>
    </message>
    <message>
        <source>Probes</source>
        <translation>Sondas</translation>
    </message>
    <message>
        <source>Computed</source>
        <translation>Calculado</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Exacto</translation>
    </message>
    <message>
        <source>Profile: %1</source>
        <translation>Perfil: %1</translation>
    </message>
    <message>
        <source>Distance from A towards B</source>
        <translation>Distancia de A hacia B</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Perfil</translation>
    </message>
    <message>
        <source>Cannot run</source>
        <translation>No ejecutable</translation>
    </message>
    <message>
        <source>Work to converge, in Gauss-Seidel sweeps</source>
        <translation>Trabajo hasta converger, en iteraciones de Gauss-Seidel</translation>
    </message>
    <message>
        <source>Race</source>
        <translation>Carrera</translation>
    </message>
    <message>
        <source>ghost %1</source>
        <translation>fantasma %1</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Razón</translation>
    </message>
    <message>
        <source>Ratios of %1</source>
        <translation>Razones de %1</translation>
    </message>
    <message>
        <source>faint: rounding noise</source>
        <translation>tenue: ruido de redondeo</translation>
    </message>
    <message>
        <source>Ratio of one sweep</source>
        <translation>Razón de una iteración</translation>
    </message>
    <message>
        <source>Ratio of ‖Δx‖</source>
        <translation>Razón de ‖Δx‖</translation>
    </message>
    <message>
        <source>Each unknown</source>
        <translation>Por incógnita</translation>
    </message>
    <message>
        <source>Also draw the ratio of each unknown on its own, for up to %1 unknowns</source>
        <translation>Dibujar también la razón de cada incógnita por separado, para hasta %1 incógnitas</translation>
    </message>
    <message>
        <source>Ratios</source>
        <translation>Razones</translation>
    </message>
    <message>
        <source>error of order %1</source>
        <translation>error del orden %1</translation>
    </message>
    <message>
        <source>error</source>
        <translation>error</translation>
    </message>
    <message>
        <source>%1; P%2 tends to %3</source>
        <translation>%1; P%2 tiende a %3</translation>
    </message>
    <message>
        <source>A finer grid could not be solved.</source>
        <translation>No se pudo resolver una malla más fina.</translation>
    </message>
    <message>
        <source>Start from fewer nodes.</source>
        <translation>Empieza con menos nodos.</translation>
    </message>
    <message>
        <source>No probe settles on these grids.</source>
        <translation>Ninguna sonda se estabiliza en estas mallas.</translation>
    </message>
    <message>
        <source>Refinement under %1</source>
        <translation>Refinamiento con %1</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>Espaciado</translation>
    </message>
    <message>
        <source>Sweeps</source>
        <translation>Iteraciones</translation>
    </message>
    <message>
        <source>Refinement</source>
        <translation>Refinamiento</translation>
    </message>
    <message>
        <source>✓ answer</source>
        <translation>✓ respuesta</translation>
    </message>
    <message>
        <source>best</source>
        <translation>mejor</translation>
    </message>
    <message>
        <source>Decimals</source>
        <translation>Decimales</translation>
    </message>
    <message>
        <source>How values are written in every table and picture</source>
        <translation>Cómo se escriben los valores en todas las tablas e imágenes</translation>
    </message>
    <message>
        <source>All digits</source>
        <translation>Todas las cifras</translation>
    </message>
    <message>
        <source>Fractions</source>
        <translation>Fracciones</translation>
    </message>
    <message>
        <source>change of decimals</source>
        <translation>cambio de decimales</translation>
    </message>
    <message>
        <source>answer after %1</source>
        <translation>respuesta tras %1</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Solución</translation>
    </message>
    <message>
        <source>Eigenvalues of %1, near the unit circle</source>
        <translation>Valores propios de %1, cerca de la circunferencia unidad</translation>
    </message>
    <message>
        <source>leading ones only</source>
        <translation>solo los principales</translation>
    </message>
    <message>
        <source>Angle in the complex plane, in degrees</source>
        <translation>Ángulo en el plano complejo, en grados</translation>
    </message>
    <message>
        <source>Modulus |λ|</source>
        <translation>Módulo |λ|</translation>
    </message>
    <message>
        <source>shrinking</source>
        <translation>decrece</translation>
    </message>
    <message>
        <source>estimate</source>
        <translation>estimación</translation>
    </message>
    <message>
        <source>Gershgorin&apos;s discs</source>
        <translation>discos de Gershgorin</translation>
    </message>
    <message>
        <source>There is no fixed point with a derivative to take the eigenvalues of.</source>
        <translation>No hay un punto fijo con una derivada de la que tomar los valores propios.</translation>
    </message>
    <message>
        <source>No eigenvalue of this matrix could be pinned down. The pace of the sweeps suggests ρ ≈ %1.</source>
        <translation>No se pudo determinar ningún valor propio de esta matriz. El ritmo de las iteraciones sugiere ρ ≈ %1.</translation>
    </message>
    <message>
        <source>Eigenvalues of %1, and the unit circle</source>
        <translation>Valores propios de %1 y circunferencia unidad</translation>
    </message>
    <message>
        <source>Real part</source>
        <translation>Parte real</translation>
    </message>
    <message>
        <source>Real part (modulus on a log scale)</source>
        <translation>Parte real (módulo en escala log.)</translation>
    </message>
    <message>
        <source>Imaginary part</source>
        <translation>Parte imaginaria</translation>
    </message>
    <message>
        <source>not shrinking</source>
        <translation>no decrece</translation>
    </message>
    <message>
        <source>discs are drawn for up to %1 unknowns</source>
        <translation>los discos se dibujan para hasta %1 incógnitas</translation>
    </message>
    <message>
        <source>Discs</source>
        <translation>Discos</translation>
    </message>
    <message>
        <source>Gershgorin&apos;s discs of M, which together hold every eigenvalue</source>
        <translation>Los discos de Gershgorin de M, que juntos contienen todos los valores propios</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Espectro</translation>
    </message>
    <message>
        <source>Speed-up of %1</source>
        <translation>Ganancia de %1</translation>
    </message>
    <message>
        <source>Digits: the relative residual is below 10⁻ⁿ</source>
        <translation>Cifras: el residuo relativo es menor que 10⁻ⁿ</translation>
    </message>
    <message>
        <source>Sweeps needed</source>
        <translation>Iteraciones necesarias</translation>
    </message>
    <message>
        <source>the plain run had not got there when it ended</source>
        <translation>la ejecución simple terminó sin llegar ahí</translation>
    </message>
    <message>
        <source>No order gains a single digit here.</source>
        <translation>Aquí ningún orden gana ni una cifra.</translation>
    </message>
    <message>
        <source>Speed-up</source>
        <translation>Ganancia</translation>
    </message>
    <message>
        <source>‖M‖%1 = %2, so ‖M‖ᵏ‖x₁ − x₀‖ / (1 − ‖M‖) bounds the error: in exact arithmetic it is within %3 by sweep %4.</source>
        <translation>‖M‖%1 = %2, así que ‖M‖ᵏ‖x₁ − x₀‖ / (1 − ‖M‖) acota el error: en aritmética exacta no supera %3 al llegar a la iteración %4.</translation>
    </message>
    <message>
        <source>‖M‖%1 = %2, so this norm gives no useful bound on the sweeps. It is ρ that decides.</source>
        <translation>‖M‖%1 = %2, así que esta norma no da una cota útil de las iteraciones. Lo que decide es ρ.</translation>
    </message>
    <message>
        <source>A is singular to working precision.</source>
        <translation>A es singular con la precisión de trabajo.</translation>
    </message>
    <message>
        <source>The condition number ‖A‖%1‖A⁻¹‖%1 is %2.</source>
        <translation>El número de condición ‖A‖%1‖A⁻¹‖%1 es %2.</translation>
    </message>
    <message>
        <source>A = L + D + U, and a sweep of %1 is x ← M x + c.</source>
        <translation>A = L + D + U, y una iteración de %1 es x ← M x + c.</translation>
    </message>
    <message>
        <source>The matrices need more room. Maximise this view, or export its data.</source>
        <translation>Las matrices necesitan más espacio. Maximiza esta vista o exporta sus datos.</translation>
    </message>
    <message>
        <source>Splitting</source>
        <translation>Descomposición</translation>
    </message>
    <message>
        <source>Drag, or use the arrow keys, to turn the surface. A double click turns it back.</source>
        <translation>Arrastra o usa las flechas para girar la superficie. Un doble clic la restablece.</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>Superficie</translation>
    </message>
    <message>
        <source>relative
residual</source>
        <translation>residuo
relativo</translation>
    </message>
    <message>
        <source>change
‖Δx‖</source>
        <translation>cambio
‖Δx‖</translation>
    </message>
    <message>
        <source>relative
change</source>
        <translation>cambio
relativo</translation>
    </message>
    <message>
        <source>largest
% change</source>
        <translation>mayor
cambio %</translation>
    </message>
    <message>
        <source>% change
%1</source>
        <translation>cambio %
%1</translation>
    </message>
    <message>
        <source>Textbook</source>
        <translation>Libro</translation>
    </message>
    <message>
        <source>Bold digits are right, against %1.</source>
        <translation>Las cifras en negrita son correctas, frente a %1.</translation>
    </message>
    <message>
        <source>Triangle</source>
        <translation>Triángulo</translation>
    </message>
    <message>
        <source>the iteration&apos;s</source>
        <translation>de iteración</translation>
    </message>
    <message>
        <source>the grid&apos;s</source>
        <translation>de malla</translation>
    </message>
    <message>
        <source>The two errors under %1</source>
        <translation>Los dos errores con %1</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Error</translation>
    </message>
    <message>
        <source>below the grid&apos;s after %1</source>
        <translation>menor que el de malla tras %1</translation>
    </message>
    <message>
        <source>Two errors</source>
        <translation>Dos errores</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>There is no run. The line at the bottom says why.</source>
        <translation>No hay ejecución. La línea inferior dice por qué.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>Weights of %1</source>
        <translation>Pesos de %1</translation>
    </message>
    <message>
        <source>Weight w of the step</source>
        <translation>Peso w del paso</translation>
    </message>
    <message>
        <source>a plain sweep</source>
        <translation>una iteración simple</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>sweep</source>
        <translation>iteración</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>incógnita</translation>
    </message>
    <message>
        <source>previous</source>
        <translation>anterior</translation>
    </message>
    <message>
        <source>result</source>
        <translation>resultado</translation>
    </message>
    <message>
        <source>constant</source>
        <translation>constante</translation>
    </message>
    <message>
        <source>old terms</source>
        <translation>términos anteriores</translation>
    </message>
    <message>
        <source>new terms</source>
        <translation>términos nuevos</translation>
    </message>
    <message>
        <source>diagonal</source>
        <translation>diagonal</translation>
    </message>
    <message>
        <source>run</source>
        <translation>ejecución</translation>
    </message>
    <message>
        <source>steps</source>
        <translation>pasos</translation>
    </message>
    <message>
        <source>work</source>
        <translation>trabajo</translation>
    </message>
    <message>
        <source>time (ms)</source>
        <translation>tiempo (ms)</translation>
    </message>
    <message>
        <source>final error</source>
        <translation>error final</translation>
    </message>
    <message>
        <source>outcome</source>
        <translation>resultado</translation>
    </message>
    <message>
        <source>cycle</source>
        <translation>ciclo</translation>
    </message>
    <message>
        <source>residual</source>
        <translation>residuo</translation>
    </message>
    <message>
        <source>line</source>
        <translation>línea</translation>
    </message>
    <message>
        <source>through</source>
        <translation>a través de</translation>
    </message>
    <message>
        <source>page</source>
        <translation>página</translation>
    </message>
    <message>
        <source>rank</source>
        <translation>rango</translation>
    </message>
    <message>
        <source>row</source>
        <translation>fila</translation>
    </message>
    <message>
        <source>column</source>
        <translation>columna</translation>
    </message>
    <message>
        <source>value</source>
        <translation>valor</translation>
    </message>
    <message>
        <source>mode %1 %2</source>
        <translation>modo %1 %2</translation>
    </message>
    <message>
        <source>spectral radius</source>
        <translation>radio espectral</translation>
    </message>
    <message>
        <source>sweeps %1</source>
        <translation>iteraciones %1</translation>
    </message>
    <message>
        <source>exact</source>
        <translation>exacto</translation>
    </message>
    <message>
        <source>ratio %1</source>
        <translation>razón %1</translation>
    </message>
    <message>
        <source>noise %1</source>
        <translation>ruido %1</translation>
    </message>
    <message>
        <source>nodes</source>
        <translation>nodos</translation>
    </message>
    <message>
        <source>spacing</source>
        <translation>espaciado</translation>
    </message>
    <message>
        <source>order</source>
        <translation>orden</translation>
    </message>
    <message>
        <source>P%1 extrapolated</source>
        <translation>P%1 extrapolado</translation>
    </message>
    <message>
        <source>index</source>
        <translation>índice</translation>
    </message>
    <message>
        <source>real</source>
        <translation>real</translation>
    </message>
    <message>
        <source>imaginary</source>
        <translation>imaginaria</translation>
    </message>
    <message>
        <source>modulus</source>
        <translation>módulo</translation>
    </message>
    <message>
        <source>digits</source>
        <translation>cifras</translation>
    </message>
    <message>
        <source>matrix</source>
        <translation>matriz</translation>
    </message>
    <message>
        <source>iteration error</source>
        <translation>error de iteración</translation>
    </message>
    <message>
        <source>grid error</source>
        <translation>error de malla</translation>
    </message>
    <message>
        <source>weight</source>
        <translation>peso</translation>
    </message>
    <message>
        <source>speed-up %1</source>
        <translation>ganancia %1</translation>
    </message>
    <message>
        <source>Aitken: %1</source>
        <translation>Aitken: %1</translation>
    </message>
    <message>
        <source>distance</source>
        <translation>distancia</translation>
    </message>
    <message>
        <source>Last ratio of each cycle</source>
        <translation>Última razón de cada ciclo</translation>
    </message>
    <message>
        <source>on finer grids</source>
        <translation>en mallas más finas</translation>
    </message>
    <message>
        <source>It stays the same.</source>
        <translation>No cambia.</translation>
    </message>
    <message>
        <source>It moves by about %1.</source>
        <translation>Cambia en torno a %1.</translation>
    </message>
    <message>
        <source>Rounding has ruined this flow.</source>
        <translation>El redondeo ha arruinado este flujo.</translation>
    </message>
    <message>
        <source>It has not been checked.</source>
        <translation>No se ha comprobado.</translation>
    </message>
    <message>
        <source>Each page also passes %1 to every page.</source>
        <translation>Cada página pasa además %1 a todas las páginas.</translation>
    </message>
    <message>
        <source>It has no limit: held values meet.</source>
        <translation>No tiene límite: se tocan valores fijos.</translation>
    </message>
    <message>
        <source>at sweep %1</source>
        <translation>en la iteración %1</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Incógnita</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>solution</source>
        <translation>solución</translation>
    </message>
    <message>
        <source>iterate</source>
        <translation>iterado</translation>
    </message>
    <message>
        <source>Wavenumber k</source>
        <translation>Número de onda k</translation>
    </message>
    <message>
        <source>Size in the error</source>
        <translation>Tamaño en el error</translation>
    </message>
    <message>
        <source>now</source>
        <translation>ahora</translation>
    </message>
    <message>
        <source>short waves begin</source>
        <translation>empiezan las ondas cortas</translation>
    </message>
    <message>
        <source>wavenumber</source>
        <translation>número de onda</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Línea</translation>
    </message>
    <message>
        <source>Waves</source>
        <translation>Ondas</translation>
    </message>
    <message>
        <source>the plain run converges for %1</source>
        <translation>la ejecución simple converge para %1</translation>
    </message>
    <message>
        <source>converges for %1</source>
        <translation>converge para %1</translation>
    </message>
    <message>
        <source>Sweeps that %1 needs, against %2</source>
        <translation>Iteraciones que necesita %1, frente a %2</translation>
    </message>
    <message>
        <source>%1, slope %2</source>
        <translation>%1, pendiente %2</translation>
    </message>
    <message>
        <source>none of these %1 converges</source>
        <translation>ninguno de estos %1 converge</translation>
    </message>
    <message>
        <source>The constant to scan</source>
        <translation>La constante que se explora</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>Exploración</translation>
    </message>
    <message>
        <source>tangents</source>
        <translation>tangentes</translation>
    </message>
    <message>
        <source>brackets</source>
        <translation>intervalos</translation>
    </message>
    <message>
        <source>chords</source>
        <translation>cuerdas</translation>
    </message>
    <message>
        <source>iterates</source>
        <translation>iterados</translation>
    </message>
    <message>
        <source>step</source>
        <translation>paso</translation>
    </message>
    <message>
        <source>Graph</source>
        <translation>Gráfica</translation>
    </message>
    <message>
        <source>The formulas compared</source>
        <translation>Las fórmulas comparadas</translation>
    </message>
    <message>
        <source>spectral_radius</source>
        <comment>the heading of a column</comment>
        <translation>radio_espectral</translation>
    </message>
    <message>
        <source>direction</source>
        <translation>dirección</translation>
    </message>
    <message>
        <source>Energy norm of the error</source>
        <translation>Norma de energía del error</translation>
    </message>
    <message>
        <source>The energy norm needs a symmetric definite matrix, and its exact solution.</source>
        <translation>La norma de energía necesita una matriz simétrica y definida, y su solución exacta.</translation>
    </message>
    <message>
        <source>bound, κ = %1</source>
        <translation>cota, κ = %1</translation>
    </message>
    <message>
        <source>bound</source>
        <translation>cota</translation>
    </message>
    <message>
        <source>The matrix or its preconditioner is not definite.</source>
        <translation>La matriz o su precondicionador no es definida.</translation>
    </message>
    <message>
        <source>eigenvalues</source>
        <translation>valores propios</translation>
    </message>
    <message>
        <source>roots</source>
        <translation>raíces</translation>
    </message>
    <message>
        <source>largest factor %1</source>
        <translation>mayor factor %1</translation>
    </message>
    <message>
        <source>Eigenvalue λ of the preconditioned A</source>
        <translation>Valor propio λ de A precondicionada</translation>
    </message>
    <message>
        <source>Eigenvalue λ of A</source>
        <translation>Valor propio λ de A</translation>
    </message>
    <message>
        <source>after step %1</source>
        <translation>tras el paso %1</translation>
    </message>
    <message>
        <source>Factor left</source>
        <translation>Factor que queda</translation>
    </message>
    <message>
        <source>eigenvalue</source>
        <translation>valor propio</translation>
    </message>
    <message>
        <source>factor</source>
        <translation>factor</translation>
    </message>
    <message>
        <source>Polynomial</source>
        <translation>Polinomio</translation>
    </message>
    <message>
        <source>stage</source>
        <translation>etapa</translation>
    </message>
    <message>
        <source>level</source>
        <translation>nivel</translation>
    </message>
    <message>
        <source>unknowns</source>
        <translation>incógnitas</translation>
    </message>
    <message>
        <source>largest error</source>
        <translation>mayor error</translation>
    </message>
    <message>
        <source>Stages</source>
        <translation>Etapas</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Nodos</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Pasos</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>Diferencias</translation>
    </message>
    <message>
        <source>mode %1: |λ| = %2</source>
        <translation>modo %1: |λ| = %2</translation>
    </message>
    <message>
        <source>Work to converge, in plain steps</source>
        <translation>Trabajo hasta converger, en pasos simples</translation>
    </message>
    <message>
        <source>Steps that %1 needs, against %2</source>
        <translation>Pasos que necesita %1, frente a %2</translation>
    </message>
    <message>
        <source>Steps to converge</source>
        <translation>Pasos hasta converger</translation>
    </message>
    <message>
        <source>Steps needed</source>
        <translation>Pasos necesarios</translation>
    </message>
    <message>
        <source>rate</source>
        <comment>of linear convergence</comment>
        <translation>tasa</translation>
    </message>
</context>
<context>
    <name>Working</name>
    <message>
        <source>new</source>
        <translation>nuevo</translation>
    </message>
    <message>
        <source>old</source>
        <translation>anterior</translation>
    </message>
    <message>
        <source>halfway</source>
        <translation>intermedio</translation>
    </message>
    <message>
        <source>held</source>
        <translation>fijo</translation>
    </message>
    <message>
        <source>Sweep %1, on the way back, equation %2 of %3</source>
        <translation>Iteración %1, de vuelta, ecuación %2 de %3</translation>
    </message>
    <message>
        <source>Sweep %1, equation %2 of %3</source>
        <translation>Iteración %1, ecuación %2 de %3</translation>
    </message>
    <message>
        <source>%1 terms</source>
        <translation>%1 términos</translation>
    </message>
    <message>
        <source>order %1</source>
        <translation>orden %1</translation>
    </message>
    <message>
        <source>oldest</source>
        <translation>más antiguo</translation>
    </message>
    <message>
        <source>next</source>
        <translation>siguiente</translation>
    </message>
    <message>
        <source>newest</source>
        <translation>más nuevo</translation>
    </message>
    <message>
        <source>undefined</source>
        <translation>no definido</translation>
    </message>
    <message>
        <source>over all unknowns</source>
        <translation>sobre todas las incógnitas</translation>
    </message>
    <message>
        <source>as the series has no sum</source>
        <translation>pues la serie no tiene suma</translation>
    </message>
    <message>
        <source>Sweep %1, formula %2 of %3</source>
        <translation>Iteración %1, fórmula %2 de %3</translation>
    </message>
    <message>
        <source>the next in the list</source>
        <translation>el siguiente de la lista</translation>
    </message>
    <message>
        <source>Step %1, row %2 of %3</source>
        <translation>Paso %1, fila %2 de %3</translation>
    </message>
    <message>
        <source>the largest entry of y</source>
        <translation>la mayor componente de y</translation>
    </message>
    <message>
        <source>what flows in</source>
        <translation>lo que entra</translation>
    </message>
    <message>
        <source>Step %1, state %2 of %3</source>
        <translation>Paso %1, estado %2 de %3</translation>
    </message>
    <message>
        <source>Step %1: to where the tangent meets the axis</source>
        <translation>Paso %1: hasta donde la tangente corta al eje</translation>
    </message>
    <message>
        <source>Step %1: to the middle of the bracket from a to b</source>
        <translation>Paso %1: hasta el punto medio del intervalo de a a b</translation>
    </message>
    <message>
        <source>Step %1: to where the chord from a to b meets the axis</source>
        <translation>Paso %1: hasta donde la cuerda de a a b corta al eje</translation>
    </message>
    <message>
        <source>No step is taken here: the residual is zero, or A is not definite.</source>
        <translation>Aquí no se da ningún paso: el residuo es cero, o A no es definida.</translation>
    </message>
    <message>
        <source>Step %1: along the residual r, to the least energy</source>
        <translation>Paso %1: a lo largo del residuo r, hasta la menor energía</translation>
    </message>
    <message>
        <source>Step %1: along p, to the least energy. z is the preconditioned residual</source>
        <translation>Paso %1: a lo largo de p, hasta la menor energía. z es el residuo precondicionado</translation>
    </message>
    <message>
        <source>Step %1: along p, to the least energy</source>
        <translation>Paso %1: a lo largo de p, hasta la menor energía</translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation>Paso %1</translation>
    </message>
    <message>
        <source>After step %1: Aitken&apos;s order %2</source>
        <translation>Tras el paso %1: orden %2 de Aitken</translation>
    </message>
    <message>
        <source>Order %1 needs %2 steps to work from. Go to a later step.</source>
        <translation>El orden %1 necesita %2 pasos para empezar. Ve a un paso posterior.</translation>
    </message>
    <message>
        <source>The term with %1 = %2</source>
        <translation>El término con %1 = %2</translation>
    </message>
</context>
<context>
    <name>aitken::Document</name>
    <message>
        <source>refinement of the grid</source>
        <translation>refinamiento de la malla</translation>
    </message>
    <message>
        <source>change of %1</source>
        <translation>cambio de %1</translation>
    </message>
</context>
<context>
    <name>aitken::Label</name>
    <message>
        <source>Window</source>
        <translation>Ventana</translation>
    </message>
    <message>
        <source>Solve</source>
        <translation>Resolver</translation>
    </message>
    <message>
        <source>Analyse</source>
        <translation>Analizar</translation>
    </message>
    <message>
        <source>Convert</source>
        <translation>Convertir</translation>
    </message>
    <message>
        <source>Exercises</source>
        <translation>Ejercicios</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Ejemplos</translation>
    </message>
    <message>
        <source>Converges</source>
        <translation>Converge</translation>
    </message>
    <message>
        <source>Diverges</source>
        <translation>Diverge</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>No se sabe</translation>
    </message>
    <message>
        <source>Undefined</source>
        <translation>No definido</translation>
    </message>
    <message>
        <source>Singular</source>
        <translation>Singular</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatura</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Error</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Residuo</translation>
    </message>
    <message>
        <source>Grid error</source>
        <translation>Error de malla</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modo</translation>
    </message>
    <message>
        <source>Needs reordering</source>
        <translation>Hay que reordenar</translation>
    </message>
    <message>
        <source>Diverges, but Aitken rescues it</source>
        <translation>Diverge, pero Aitken lo rescata</translation>
    </message>
    <message>
        <source>Aitken</source>
        <translation>Aitken</translation>
    </message>
    <message>
        <source>Steffensen</source>
        <translation>Steffensen</translation>
    </message>
    <message>
        <source>Anderson</source>
        <translation>Anderson</translation>
    </message>
    <message>
        <source>Chebyshev</source>
        <translation>Chebyshev</translation>
    </message>
    <message>
        <source>Deflation</source>
        <translation>Deflación</translation>
    </message>
    <message>
        <source>GMRES</source>
        <translation>GMRES</translation>
    </message>
    <message>
        <source>Irons-Tuck</source>
        <translation>Irons-Tuck</translation>
    </message>
    <message>
        <source>Known sequences</source>
        <translation>Sucesiones conocidas</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Reduced rank</source>
        <translation>Rango reducido</translation>
    </message>
    <message>
        <source>Shanks</source>
        <translation>Shanks</translation>
    </message>
    <message>
        <source>Do not transpose A</source>
        <translation>No trasponer A</translation>
    </message>
    <message>
        <source>Transpose A</source>
        <translation>Trasponer A</translation>
    </message>
    <message>
        <source>Skip the first row</source>
        <translation>Omitir la primera fila</translation>
    </message>
    <message>
        <source>The first row is an equation</source>
        <translation>La primera fila es una ecuación</translation>
    </message>
    <message>
        <source>That row is the start</source>
        <translation>Esa fila es el valor inicial</translation>
    </message>
    <message>
        <source>That row is b</source>
        <translation>Esa fila es b</translation>
    </message>
    <message>
        <source>Skip that row</source>
        <translation>Omitir esa fila</translation>
    </message>
    <message>
        <source>That row is an equation</source>
        <translation>Esa fila es una ecuación</translation>
    </message>
    <message>
        <source>Those are coordinates</source>
        <translation>Son coordenadas</translation>
    </message>
    <message>
        <source>Those are temperatures</source>
        <translation>Son temperaturas</translation>
    </message>
    <message>
        <source>Solve it as a system</source>
        <translation>Resolver como sistema</translation>
    </message>
    <message>
        <source>Find an eigenvalue</source>
        <translation>Hallar un valor propio</translation>
    </message>
    <message>
        <source>Conjugate gradients</source>
        <translation>Gradiente conjugado</translation>
    </message>
    <message>
        <source>CG</source>
        <translation>GC</translation>
    </message>
    <message>
        <source>Jacobi</source>
        <translation>Jacobi</translation>
    </message>
    <message>
        <source>Multigrid</source>
        <translation>Multimalla</translation>
    </message>
    <message>
        <source>Power method</source>
        <translation>Método de la potencia</translation>
    </message>
    <message>
        <source>Inverse iteration</source>
        <translation>Potencia inversa</translation>
    </message>
    <message>
        <source>Gauss-Seidel</source>
        <translation>Gauss-Seidel</translation>
    </message>
    <message>
        <source>SOR</source>
        <translation>SOR</translation>
    </message>
    <message>
        <source>SSOR</source>
        <translation>SSOR</translation>
    </message>
    <message>
        <source>Steepest descent</source>
        <translation>Máximo descenso</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>Términos</translation>
    </message>
    <message>
        <source>Copper</source>
        <translation>Cobre</translation>
    </message>
    <message>
        <source>Aluminium</source>
        <translation>Aluminio</translation>
    </message>
    <message>
        <source>Silicon</source>
        <translation>Silicio</translation>
    </message>
    <message>
        <source>Brass</source>
        <translation>Latón</translation>
    </message>
    <message>
        <source>Steel</source>
        <translation>Acero</translation>
    </message>
    <message>
        <source>Stainless steel</source>
        <translation>Acero inoxidable</translation>
    </message>
    <message>
        <source>Concrete</source>
        <translation>Hormigón</translation>
    </message>
    <message>
        <source>Brick</source>
        <translation>Ladrillo</translation>
    </message>
    <message>
        <source>Circuit board</source>
        <translation>Circuito impreso</translation>
    </message>
    <message>
        <source>Wood</source>
        <translation>Madera</translation>
    </message>
    <message>
        <source>Mineral wool</source>
        <translation>Lana mineral</translation>
    </message>
    <message>
        <source>5-point</source>
        <translation>5 puntos</translation>
    </message>
    <message>
        <source>9-point</source>
        <translation>9 puntos</translation>
    </message>
    <message>
        <source>Left edge</source>
        <translation>Borde izquierdo</translation>
    </message>
    <message>
        <source>Right edge</source>
        <translation>Borde derecho</translation>
    </message>
    <message>
        <source>Bottom edge</source>
        <translation>Borde inferior</translation>
    </message>
    <message>
        <source>Top edge</source>
        <translation>Borde superior</translation>
    </message>
    <message>
        <source>Held</source>
        <translation>Fijo</translation>
    </message>
    <message>
        <source>Insulated</source>
        <translation>Aislado</translation>
    </message>
    <message>
        <source>Flux</source>
        <translation>Flujo</translation>
    </message>
    <message>
        <source>Convective</source>
        <translation>Convectivo</translation>
    </message>
    <message>
        <source>Stroke</source>
        <translation>Trazo</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>Rectángulo</translation>
    </message>
    <message>
        <source>Ellipse</source>
        <translation>Elipse</translation>
    </message>
    <message>
        <source>Polygon</source>
        <translation>Polígono</translation>
    </message>
    <message>
        <source>Conductivity</source>
        <translation>Conductividad</translation>
    </message>
    <message>
        <source>Heat source</source>
        <translation>Fuente de calor</translation>
    </message>
    <message>
        <source>Heat flux</source>
        <translation>Flujo de calor</translation>
    </message>
    <message>
        <source>Heat flow</source>
        <translation>Caudal de calor</translation>
    </message>
    <message>
        <source>Film coefficient</source>
        <translation>Coef. de película</translation>
    </message>
    <message>
        <source>Fluid at</source>
        <translation>Fluido a</translation>
    </message>
    <message>
        <source>Isotherms</source>
        <translation>Isotermas</translation>
    </message>
    <message>
        <source>Voltage</source>
        <translation>Voltaje</translation>
    </message>
    <message>
        <source>Current source</source>
        <translation>Fuente de corriente</translation>
    </message>
    <message>
        <source>Current density</source>
        <translation>Densidad de corriente</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Corriente</translation>
    </message>
    <message>
        <source>Contact conductance</source>
        <translation>Conductancia de contacto</translation>
    </message>
    <message>
        <source>Resistive contact</source>
        <translation>Contacto resistivo</translation>
    </message>
    <message>
        <source>Contact at</source>
        <translation>Contacto a</translation>
    </message>
    <message>
        <source>Equipotentials</source>
        <translation>Equipotenciales</translation>
    </message>
    <message>
        <source>Head</source>
        <translation>Carga</translation>
    </message>
    <message>
        <source>Permeability</source>
        <translation>Permeabilidad</translation>
    </message>
    <message>
        <source>Recharge</source>
        <translation>Recarga</translation>
    </message>
    <message>
        <source>Darcy flux</source>
        <translation>Flujo de Darcy</translation>
    </message>
    <message>
        <source>Seepage</source>
        <translation>Filtración</translation>
    </message>
    <message>
        <source>Leakance</source>
        <translation>Coef. de goteo</translation>
    </message>
    <message>
        <source>Leaky</source>
        <translation>Semipermeable</translation>
    </message>
    <message>
        <source>Head beyond</source>
        <translation>Carga exterior</translation>
    </message>
    <message>
        <source>Impermeable</source>
        <translation>Impermeable</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Coefficient k</source>
        <translation>Coeficiente k</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Fuente</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Caudal</translation>
    </message>
    <message>
        <source>Transfer coefficient</source>
        <translation>Coef. de transferencia</translation>
    </message>
    <message>
        <source>Robin</source>
        <translation>Robin</translation>
    </message>
    <message>
        <source>Value beyond</source>
        <translation>Valor exterior</translation>
    </message>
    <message>
        <source>No flux</source>
        <translation>Sin flujo</translation>
    </message>
    <message>
        <source>Contours</source>
        <translation>Curvas de nivel</translation>
    </message>
    <message>
        <source>Heat</source>
        <translation>Calor</translation>
    </message>
    <message>
        <source>Hydraulic head</source>
        <translation>Carga hidráulica</translation>
    </message>
    <message>
        <source>Pure numbers</source>
        <translation>Adimensional</translation>
    </message>
    <message>
        <source>System of equations</source>
        <translation>Sistema de ecuaciones</translation>
    </message>
    <message>
        <source>Plate</source>
        <translation>Placa</translation>
    </message>
    <message>
        <source>Iteration x = g(x)</source>
        <translation>Iteración x = g(x)</translation>
    </message>
    <message>
        <source>Sequence or series</source>
        <translation>Sucesión o serie</translation>
    </message>
    <message>
        <source>Eigenproblem</source>
        <translation>Valores propios</translation>
    </message>
    <message>
        <source>Constant</source>
        <translation>Constante</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Ruido</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Lista</translation>
    </message>
    <message>
        <source>Converged</source>
        <translation>Convergió</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Se detuvo</translation>
    </message>
    <message>
        <source>Diverged</source>
        <translation>Divergió</translation>
    </message>
    <message>
        <source>Stagnated</source>
        <translation>Se estancó</translation>
    </message>
    <message>
        <source>Broke down</source>
        <translation>Falló</translation>
    </message>
    <message>
        <source>Out of sweeps</source>
        <translation>Agotó el límite</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambio</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>How each sweep or step is made</source>
        <translation>Cómo se hace cada iteración o paso</translation>
    </message>
    <message>
        <source>ω</source>
        <translation>ω</translation>
    </message>
    <message>
        <source>The relaxation factor, which turns Gauss-Seidel into SOR</source>
        <translation>El factor de relajación, que convierte Gauss-Seidel en SOR</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Desplaz.</translation>
    </message>
    <message>
        <source>An eigenproblem iterates with A less this multiple of the identity</source>
        <translation>Un problema de valores propios itera con A menos este múltiplo de la identidad</translation>
    </message>
    <message>
        <source>Precondition</source>
        <translation>Precond.</translation>
    </message>
    <message>
        <source>The sweep that is applied to each residual of conjugate gradients</source>
        <translation>La iteración que se aplica a cada residuo del gradiente conjugado</translation>
    </message>
    <message>
        <source>What speeds the sweeps up</source>
        <translation>Lo que acelera las iteraciones</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Orden</translation>
    </message>
    <message>
        <source>The ladder&apos;s height, or the modes or memory of another accelerator</source>
        <translation>La altura de la escalera, o los modos o la memoria de otro acelerador</translation>
    </message>
    <message>
        <source>Watch the plain run, or restart it from each extrapolation</source>
        <translation>Observar la ejecución simple, o reiniciarla desde cada extrapolación</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Razón</translation>
    </message>
    <message>
        <source>How λ is measured from two successive differences</source>
        <translation>Cómo se mide λ a partir de dos diferencias sucesivas</translation>
    </message>
    <message>
        <source>Known</source>
        <translation>Conocidas</translation>
    </message>
    <message>
        <source>Formulas in n, of which the error is taken to be a sum of multiples</source>
        <translation>Fórmulas en n; se supone que el error es una suma de múltiplos de ellas</translation>
    </message>
    <message>
        <source>Lowest λ</source>
        <translation>λ mínimo</translation>
    </message>
    <message>
        <source>Bounds on the eigenvalues, which are otherwise estimated</source>
        <translation>Cotas de los valores propios; si no se dan, se estiman</translation>
    </message>
    <message>
        <source>Estimate the bounds</source>
        <translation>Estimar las cotas</translation>
    </message>
    <message>
        <source>Highest λ</source>
        <translation>λ máximo</translation>
    </message>
    <message>
        <source>Ordering</source>
        <translation>Recorrido</translation>
    </message>
    <message>
        <source>The order in which a sweep visits the unknowns</source>
        <translation>El orden en que un barrido visita las incógnitas</translation>
    </message>
    <message>
        <source>Stride</source>
        <translation>Salto</translation>
    </message>
    <message>
        <source>Feed the ladder every so many iterates, or choose that with “auto”</source>
        <translation>Dar a la escalera uno de cada tantos iterados, o elegirlo con «auto»</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Omitir</translation>
    </message>
    <message>
        <source>Plain sweeps before each restart cycle</source>
        <translation>Iteraciones simples antes de cada ciclo de reinicio</translation>
    </message>
    <message>
        <source>Precision</source>
        <translation>Precisión</translation>
    </message>
    <message>
        <source>The digits that the run computes with</source>
        <translation>Las cifras con que calcula la ejecución</translation>
    </message>
    <message>
        <source>Vector norm</source>
        <translation>Norma</translation>
    </message>
    <message>
        <source>What residuals, changes and errors are measured in</source>
        <translation>Con qué se miden residuos, cambios y errores</translation>
    </message>
    <message>
        <source>Sweeps</source>
        <translation>Iteraciones</translation>
    </message>
    <message>
        <source>Do exactly so many sweeps, whatever the residual</source>
        <translation>Hacer exactamente tantas iteraciones, sea cual sea el residuo</translation>
    </message>
    <message>
        <source>Stop on</source>
        <translation>Parar por</translation>
    </message>
    <message>
        <source>What must fall below the tolerance</source>
        <translation>Lo que debe bajar de la tolerancia</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolerancia</translation>
    </message>
    <message>
        <source>Where the run stops; a residual is relative, for a system to ‖b‖</source>
        <translation>Dónde se detiene la ejecución; un residuo es relativo, en un sistema a ‖b‖</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>Máximo</translation>
    </message>
    <message>
        <source>Sweeps, after which the run is given up</source>
        <translation>Iteraciones tras las que se abandona la ejecución</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Trabajo</translation>
    </message>
    <message>
        <source>Plasma</source>
        <translation>Plasma</translation>
    </message>
    <message>
        <source>Inferno</source>
        <translation>Inferno</translation>
    </message>
    <message>
        <source>Viridis</source>
        <translation>Viridis</translation>
    </message>
    <message>
        <source>Cividis</source>
        <translation>Cividis</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Gris</translation>
    </message>
    <message>
        <source>Blue to red</source>
        <translation>Azul a rojo</translation>
    </message>
    <message>
        <source>Natural</source>
        <translation>Natural</translation>
    </message>
    <message>
        <source>Red-black</source>
        <translation>Rojo-negro</translation>
    </message>
    <message>
        <source>Top down</source>
        <translation>Descendente</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>Componente</translation>
    </message>
    <message>
        <source>Projection</source>
        <translation>Proyección</translation>
    </message>
    <message>
        <source>Norm</source>
        <translation>Norma</translation>
    </message>
    <message>
        <source>Watching</source>
        <translation>Observar</translation>
    </message>
    <message>
        <source>Restarting</source>
        <translation>Reiniciar</translation>
    </message>
    <message>
        <source>Single</source>
        <translation>Simple</translation>
    </message>
    <message>
        <source>Double</source>
        <translation>Doble</translation>
    </message>
    <message>
        <source>100 digits</source>
        <translation>100 cifras</translation>
    </message>
    <message>
        <source>Relative change</source>
        <translation>Cambio relativo</translation>
    </message>
    <message>
        <source>Percent</source>
        <translation>Porcentaje</translation>
    </message>
    <message>
        <source>2-norm</source>
        <translation>Norma 2</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Máximo</translation>
    </message>
    <message>
        <source>1-norm</source>
        <translation>Norma 1</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>Imagen PNG</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>Dibujo SVG</translation>
    </message>
    <message>
        <source>PDF drawing</source>
        <translation>Dibujo PDF</translation>
    </message>
    <message>
        <source>GIF animation</source>
        <translation>Animación GIF</translation>
    </message>
    <message>
        <source>CSV data</source>
        <translation>Datos CSV</translation>
    </message>
    <message>
        <source>LaTeX table</source>
        <translation>Tabla LaTeX</translation>
    </message>
    <message>
        <source>The view “%1” needs plain sweeps of a method such as SOR, or their extrapolation.</source>
        <translation>La vista «%1» necesita iteraciones simples de un método como SOR, o su extrapolación.</translation>
    </message>
    <message>
        <source>The view “%1” needs an iteration of one unknown.</source>
        <translation>La vista «%1» necesita una iteración de una incógnita.</translation>
    </message>
    <message>
        <source>The view “%1” needs a pinned run, or a race.</source>
        <translation>La vista «%1» necesita una ejecución fijada, o una carrera.</translation>
    </message>
    <message>
        <source>The view “%1” needs an extrapolation that restarts.</source>
        <translation>La vista «%1» necesita una extrapolación con reinicio.</translation>
    </message>
    <message>
        <source>The view “%1” needs a sequence.</source>
        <translation>La vista «%1» necesita una sucesión.</translation>
    </message>
    <message>
        <source>The view “%1” needs an eigenproblem.</source>
        <translation>La vista «%1» necesita un problema de valores propios.</translation>
    </message>
    <message>
        <source>The view “%1” needs a system of at most 24 unknowns, and a method with an iteration matrix, such as SOR.</source>
        <translation>La vista «%1» necesita un sistema de 24 incógnitas como máximo, y un método con matriz de iteración, como SOR.</translation>
    </message>
    <message>
        <source>The view “%1” needs a system, a plate or an eigenproblem.</source>
        <translation>La vista «%1» necesita un sistema, una placa o un problema de valores propios.</translation>
    </message>
    <message>
        <source>The view “%1” needs at least two unknowns.</source>
        <translation>La vista «%1» necesita al menos dos incógnitas.</translation>
    </message>
    <message>
        <source>The view “%1” needs a plate with a probe.</source>
        <translation>La vista «%1» necesita una placa con una sonda.</translation>
    </message>
    <message>
        <source>The view “%1” needs a plate with a profile line.</source>
        <translation>La vista «%1» necesita una placa con una línea de perfil.</translation>
    </message>
    <message>
        <source>The view “%1” needs a race, or at least four pinned runs.</source>
        <translation>La vista «%1» necesita una carrera, o al menos cuatro ejecuciones fijadas.</translation>
    </message>
    <message>
        <source>The view “%1” needs a plate with an exact solution or a probe.</source>
        <translation>La vista «%1» necesita una placa con una solución exacta o una sonda.</translation>
    </message>
    <message>
        <source>The view “%1” needs a system, an iteration or an eigenproblem.</source>
        <translation>La vista «%1» necesita un sistema, una iteración o un problema de valores propios.</translation>
    </message>
    <message>
        <source>The view “%1” needs an extrapolation.</source>
        <translation>La vista «%1» necesita una extrapolación.</translation>
    </message>
    <message>
        <source>The view “%1” needs a sequence, or an iteration of one unknown.</source>
        <translation>La vista «%1» necesita una sucesión, o una iteración de una incógnita.</translation>
    </message>
    <message>
        <source>The view “%1” needs a plate with an exact solution.</source>
        <translation>La vista «%1» necesita una placa con una solución exacta.</translation>
    </message>
    <message>
        <source>The view “%1” needs a plate.</source>
        <translation>La vista «%1» necesita una placa.</translation>
    </message>
    <message>
        <source>The view “%1” is not for a sequence, which has the view “triangle”.</source>
        <translation>La vista «%1» no es para una sucesión, que tiene la vista «triangle».</translation>
    </message>
    <message>
        <source>The view “%1” needs a method with an iteration matrix, such as SOR.</source>
        <translation>La vista «%1» necesita un método con matriz de iteración, como SOR.</translation>
    </message>
    <message>
        <source>The view “%1” needs an accelerator with a weight, such as irons-tuck.</source>
        <translation>La vista «%1» necesita un acelerador con un peso, como irons-tuck.</translation>
    </message>
    <message>
        <source>heat in (W per m of thickness)</source>
        <translation>calor entrante (W por m de espesor)</translation>
    </message>
    <message>
        <source>current in (A per m of thickness)</source>
        <translation>corriente entrante (A por m de espesor)</translation>
    </message>
    <message>
        <source>water in (m³/s per m of thickness)</source>
        <translation>agua entrante (m³/s por m de espesor)</translation>
    </message>
    <message>
        <source>flow in</source>
        <translation>caudal entrante</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Unverified</source>
        <translation>Sin verificar</translation>
    </message>
    <message>
        <source>Read it as an iteration</source>
        <translation>Leerlo como iteración</translation>
    </message>
    <message>
        <source>Read it as a sequence</source>
        <translation>Leerlo como sucesión</translation>
    </message>
    <message>
        <source>Skip the hidden cells</source>
        <translation>Omitir las celdas ocultas</translation>
    </message>
    <message>
        <source>Read the hidden cells too</source>
        <translation>Leer también las celdas ocultas</translation>
    </message>
    <message>
        <source>Skip that line</source>
        <translation>Omitir esa línea</translation>
    </message>
    <message>
        <source>That line is the start</source>
        <translation>Esa línea es el valor inicial</translation>
    </message>
    <message>
        <source>a term such as 1/2x is read as (1/2)·x.</source>
        <translation>un término como 1/2x se lee como (1/2)·x.</translation>
    </message>
    <message>
        <source>log is taken as the natural logarithm. For base 10, write log10.</source>
        <translation>log se toma como el logaritmo natural. Para la base 10, escribe log10.</translation>
    </message>
    <message>
        <source>Several eigenvalues share the second place, or nearly, so Aitken may find no single ratio.</source>
        <translation>Varios valores propios comparten el segundo lugar, o casi, así que Aitken puede no hallar una razón única.</translation>
    </message>
    <message>
        <source>Eigenvalues</source>
        <translation>Valores propios</translation>
    </message>
    <message>
        <source>Relative residual ‖Ax − μx‖</source>
        <translation>Residuo relativo ‖Ax − μx‖</translation>
    </message>
    <message>
        <source>Eigenvector</source>
        <translation>Vector propio</translation>
    </message>
    <message>
        <source>Iterations x = g(x)</source>
        <translation>Iteraciones x = g(x)</translation>
    </message>
    <message>
        <source>Give each unknown a line. A line such as r = 3.2 sets a constant.</source>
        <translation>Da una línea a cada incógnita. Una línea como r = 3.2 define una constante.</translation>
    </message>
    <message>
        <source>Residual ‖g(x) − x‖</source>
        <translation>Residuo ‖g(x) − x‖</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Respuesta</translation>
    </message>
    <message>
        <source>The error needs the exact solution, and none is at hand: the matrix may be singular, or too large to factor.</source>
        <translation>El error necesita la solución exacta, y no se dispone de ella: la matriz puede ser singular, o demasiado grande para factorizarla.</translation>
    </message>
    <message>
        <source>The error needs the exact solution, and none could be pinned down.</source>
        <translation>El error necesita la solución exacta, y no se pudo determinar ninguna.</translation>
    </message>
    <message>
        <source>Plates</source>
        <translation>Placas</translation>
    </message>
    <message>
        <source>Residual ‖b − Ax‖</source>
        <translation>Residuo ‖b − Ax‖</translation>
    </message>
    <message>
        <source>Sequences and series</source>
        <translation>Sucesiones y series</translation>
    </message>
    <message>
        <source>Type s(n) = …, sum(n) = … or a column of numbers. A line such as limit = pi marks the right digits.</source>
        <translation>Escribe s(n) = …, sum(n) = … o una columna de números. Una línea como limit = pi marca las cifras correctas.</translation>
    </message>
    <message>
        <source>Change |Δs|</source>
        <translation>Cambio |Δs|</translation>
    </message>
    <message>
        <source>The error needs the limit. Add a line such as limit = pi.</source>
        <translation>El error necesita el límite. Añade una línea como limit = pi.</translation>
    </message>
    <message>
        <source>Systems</source>
        <translation>Sistemas</translation>
    </message>
    <message>
        <source>Formula in i</source>
        <translation>Fórmula en i</translation>
    </message>
    <message>
        <source>Later lines overwrite earlier ones. Entries that are not given are zero, and so are ends.</source>
        <translation>Las líneas posteriores sustituyen a las anteriores. Los elementos y extremos que no se dan valen cero.</translation>
    </message>
    <message>
        <source>The view “%1” needs a system of equations.</source>
        <translation>La vista «%1» necesita un sistema de ecuaciones.</translation>
    </message>
    <message>
        <source>The view “%1” needs a problem that is typed, such as an iteration or a rule.</source>
        <translation>La vista «%1» necesita un problema escrito, como una iteración o una regla.</translation>
    </message>
    <message>
        <source>The view “%1” needs a problem with a constant, such as a = 0.4.</source>
        <translation>La vista «%1» necesita un problema con una constante, como a = 0.4.</translation>
    </message>
    <message>
        <source>Fixed-point iteration</source>
        <translation>Iteración de punto fijo</translation>
    </message>
    <message>
        <source>Newton</source>
        <translation>Newton</translation>
    </message>
    <message>
        <source>Markov chain</source>
        <translation>Cadena de Markov</translation>
    </message>
    <message>
        <source>Equation f(x) = 0</source>
        <translation>Ecuación f(x) = 0</translation>
    </message>
    <message>
        <source>Secant</source>
        <translation>Secante</translation>
    </message>
    <message>
        <source>False position</source>
        <translation>Falsa posición</translation>
    </message>
    <message>
        <source>Bisection</source>
        <translation>Bisección</translation>
    </message>
    <message>
        <source>Markov chains</source>
        <translation>Cadenas de Markov</translation>
    </message>
    <message>
        <source>Residual ‖Px − x‖</source>
        <translation>Residuo ‖Px − x‖</translation>
    </message>
    <message>
        <source>Shares</source>
        <translation>Proporciones</translation>
    </message>
    <message>
        <source>The view “%1” needs at most 24 pages, of a chain or of an eigenproblem whose columns are shares that sum to 1.</source>
        <translation>La vista «%1» necesita como mucho 24 páginas, de una cadena o de un problema de valores propios cuyas columnas sean proporciones que suman 1.</translation>
    </message>
    <message>
        <source>Roots of equations</source>
        <translation>Raíces de ecuaciones</translation>
    </message>
    <message>
        <source>Type an equation in one unknown. Give two starts for a chord or a bracket.</source>
        <translation>Escribe una ecuación con una incógnita. Para una cuerda o un intervalo, da dos puntos iniciales.</translation>
    </message>
    <message>
        <source>Residual |f(x)|</source>
        <translation>Residuo |f(x)|</translation>
    </message>
    <message>
        <source>Root</source>
        <translation>Raíz</translation>
    </message>
    <message>
        <source>The view “%1” needs an equation in one unknown.</source>
        <translation>La vista «%1» necesita una ecuación con una incógnita.</translation>
    </message>
    <message>
        <source>ILU(0)</source>
        <translation>ILU(0)</translation>
    </message>
    <message>
        <source>Richardson</source>
        <translation>Richardson</translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation>Suavizar</translation>
    </message>
    <message>
        <source>Restrict</source>
        <translation>Restringir</translation>
    </message>
    <message>
        <source>Correct</source>
        <translation>Corregir</translation>
    </message>
    <message>
        <source>V-cycle</source>
        <translation>Ciclo en V</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Energía</translation>
    </message>
    <message>
        <source>Smoother</source>
        <translation>Suavizador</translation>
    </message>
    <message>
        <source>The sweep that smooths the error on each level of the V-cycle</source>
        <translation>La iteración que suaviza el error en cada nivel del ciclo en V</translation>
    </message>
    <message>
        <source>Sweeps before</source>
        <translation>Iteraciones antes</translation>
    </message>
    <message>
        <source>Sweeps of the smoother before the coarse grid&apos;s correction, and after it</source>
        <translation>Iteraciones del suavizador antes de la corrección de la malla gruesa, y después</translation>
    </message>
    <message>
        <source>Sweeps after</source>
        <translation>Iteraciones después</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Niveles</translation>
    </message>
    <message>
        <source>The most grids of the V-cycle, or “all”; the last is solved exactly</source>
        <translation>El máximo de mallas del ciclo en V, o «all»; la última se resuelve exactamente</translation>
    </message>
    <message>
        <source>all</source>
        <translation>todos</translation>
    </message>
    <message>
        <source>Cycle</source>
        <translation>Ciclo</translation>
    </message>
    <message>
        <source>Whether each coarse problem gets one cycle or two</source>
        <translation>Si cada problema grueso recibe un ciclo o dos</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Bloque</translation>
    </message>
    <message>
        <source>Unknowns that a sweep solves together, or the “rows” of a plate</source>
        <translation>Incógnitas que una iteración resuelve juntas, o las filas («rows») de una placa</translation>
    </message>
    <message>
        <source>rows</source>
        <translation>filas</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>auto</translation>
    </message>
    <message>
        <source>W-cycle</source>
        <translation>Ciclo en W</translation>
    </message>
    <message>
        <source>The view “%1” needs a symmetric definite matrix of up to 1,000 unknowns, and Richardson, Jacobi, ILU(0), steepest descent or conjugate gradients.</source>
        <translation>La vista «%1» necesita una matriz simétrica y definida de hasta 1000 incógnitas, y Richardson, Jacobi, ILU(0), máximo descenso o gradientes conjugados.</translation>
    </message>
    <message>
        <source>The view “%1” needs at most 36 unknowns or nodes, and a method that relaxes one unknown at a time, such as SOR.</source>
        <translation>La vista «%1» necesita como mucho 36 incógnitas o nodos, y un método que relaje las incógnitas de una en una, como SOR.</translation>
    </message>
    <message>
        <source>The view “%1” needs the V-cycle, on up to 70,000 unknowns.</source>
        <translation>La vista «%1» necesita el ciclo en V, con hasta 70 000 incógnitas.</translation>
    </message>
    <message>
        <source>Extrapolate</source>
        <translation>Extrapolar</translation>
    </message>
    <message>
        <source>There is no unique solution.</source>
        <translation>No hay una solución única.</translation>
    </message>
    <message>
        <source>The error is too large.</source>
        <translation>El error es demasiado grande.</translation>
    </message>
    <message>
        <source>The largest equations hide the others.</source>
        <translation>Las ecuaciones mayores ocultan a las demás.</translation>
    </message>
    <message>
        <source>It stopped far from the solution.</source>
        <translation>Se detuvo lejos de la solución.</translation>
    </message>
    <message>
        <source>The matrix is not definite.</source>
        <translation>La matriz no es definida.</translation>
    </message>
    <message>
        <source>Its numbers grew too large.</source>
        <translation>Sus números crecieron demasiado.</translation>
    </message>
    <message>
        <source>Rounding has spoilt it.</source>
        <translation>El redondeo lo ha estropeado.</translation>
    </message>
    <message>
        <source>No solution was found near it.</source>
        <translation>No se ha encontrado ninguna solución cerca.</translation>
    </message>
    <message>
        <source>It could not be confirmed.</source>
        <translation>No se ha podido confirmar.</translation>
    </message>
    <message>
        <source>The grid is too coarse for the drawing.</source>
        <translation>La malla es demasiado gruesa para el dibujo.</translation>
    </message>
    <message>
        <source>The text asks for another method.</source>
        <translation>El texto pide otro método.</translation>
    </message>
    <message>
        <source>It converges too slowly for Aitken.</source>
        <translation>Converge demasiado despacio para Aitken.</translation>
    </message>
    <message>
        <source>The terms show no limit.</source>
        <translation>Los términos no muestran un límite.</translation>
    </message>
    <message>
        <source>It is not the dominant eigenvalue.</source>
        <translation>No es el valor propio dominante.</translation>
    </message>
    <message>
        <source>The chain is periodic.</source>
        <translation>La cadena es periódica.</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Pasos</translation>
    </message>
    <message>
        <source>Fixed number of steps</source>
        <translation>Número fijo de pasos</translation>
    </message>
</context>
<context>
    <name>aitken::LessonEditor</name>
    <message>
        <source>The lesson&apos;s title</source>
        <translation>El título de la lección</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Pasos</translation>
    </message>
    <message>
        <source>The step&apos;s title</source>
        <translation>El título del paso</translation>
    </message>
    <message>
        <source>What the class reads</source>
        <translation>Lo que lee la clase</translation>
    </message>
    <message>
        <source>A question, if you like</source>
        <translation>Una pregunta, si quieres</translation>
    </message>
    <message>
        <source>Its answer</source>
        <translation>Su respuesta</translation>
    </message>
    <message>
        <source>Add this screen as a step</source>
        <translation>Añadir esta pantalla como un paso</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Subir</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Bajar</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Try</source>
        <translation>Probar</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Guardar…</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Abrir…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Use this screen</source>
        <translation>Usar esta pantalla</translation>
    </message>
    <message>
        <source>The screen is recorded.</source>
        <translation>La pantalla ha quedado registrada.</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>Use this screen for the answer</source>
        <translation>Usar esta pantalla para la respuesta</translation>
    </message>
    <message>
        <source>Use this screen for the step</source>
        <translation>Usar esta pantalla para el paso</translation>
    </message>
    <message>
        <source>Show the answer&apos;s screen</source>
        <translation>Mostrar la pantalla de la respuesta</translation>
    </message>
    <message>
        <source>Show the step&apos;s screen</source>
        <translation>Mostrar la pantalla del paso</translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation>Paso %1</translation>
    </message>
    <message>
        <source>Delete this step and its words?</source>
        <translation>¿Eliminar este paso y sus textos?</translation>
    </message>
    <message>
        <source>Set up the problem and the views that the class should see, and add them as a step.</source>
        <translation>Prepara el problema y las vistas que debe ver la clase, y añádelos como un paso.</translation>
    </message>
    <message>
        <source>The lesson has no step yet.</source>
        <translation>La lección aún no tiene ningún paso.</translation>
    </message>
    <message>
        <source>The step “%1” has an answer, but no question.</source>
        <translation>El paso «%1» tiene respuesta, pero no pregunta.</translation>
    </message>
    <message>
        <source>Save the lesson</source>
        <translation>Guardar la lección</translation>
    </message>
    <message>
        <source>lesson</source>
        <translation>leccion</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Lección</translation>
    </message>
    <message>
        <source>The lesson is in %1.</source>
        <translation>La lección está en %1.</translation>
    </message>
    <message>
        <source>Open a lesson</source>
        <translation>Abrir una lección</translation>
    </message>
    <message>
        <source>Lessons (*.lesson)</source>
        <translation>Lecciones (*.lesson)</translation>
    </message>
    <message>
        <source>Unsaved work</source>
        <translation>Trabajo sin guardar</translation>
    </message>
    <message>
        <source>Save the lesson that you are writing?</source>
        <translation>¿Guardar la lección que estás escribiendo?</translation>
    </message>
    <message>
        <source>This is the lesson that you were writing when Aitken Lab ended. It is not saved yet.</source>
        <translation>Esta es la lección que escribías cuando Aitken Lab terminó. Aún no está guardada.</translation>
    </message>
</context>
<context>
    <name>aitken::LessonPanel</name>
    <message>
        <source>Lessons</source>
        <translation>Lecciones</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Back in the lesson</source>
        <translation>Retroceder en la lección</translation>
    </message>
    <message>
        <source>Back (Page Up)</source>
        <translation>Atrás (Re Pág)</translation>
    </message>
    <message>
        <source>On in the lesson</source>
        <translation>Avanzar en la lección</translation>
    </message>
    <message>
        <source>On (Page Down)</source>
        <translation>Adelante (Av Pág)</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Empezar</translation>
    </message>
    <message>
        <source>Start the lesson</source>
        <translation>Empezar la lección</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Abrir…</translation>
    </message>
    <message>
        <source>Open a lesson file</source>
        <translation>Abrir un archivo de lección</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Close the lessons</source>
        <translation>Cerrar las lecciones</translation>
    </message>
    <message>
        <source>The lesson&apos;s text</source>
        <translation>El texto de la lección</translation>
    </message>
    <message>
        <source>End the lesson</source>
        <translation>Terminar la lección</translation>
    </message>
    <message>
        <source>Open a lesson</source>
        <translation>Abrir una lección</translation>
    </message>
    <message>
        <source>Lessons (*.lesson)</source>
        <translation>Lecciones (*.lesson)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
    <message>
        <source>%1: %2&#xa0;of&#xa0;%3</source>
        <translation>%1: %2 de %3</translation>
    </message>
    <message>
        <source>Show the answer</source>
        <translation>Ver la respuesta</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Terminar</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Siguiente</translation>
    </message>
</context>
<context>
    <name>aitken::LessonPlayer</name>
    <message>
        <source>step of the lesson</source>
        <translation>paso de la lección</translation>
    </message>
</context>
<context>
    <name>aitken::MainWindow</name>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>E&amp;jecución</translation>
    </message>
    <message>
        <source>Playback</source>
        <translation>Reproducción</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Ejemplos</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Pin this run</source>
        <translation>Fijar ejecución</translation>
    </message>
    <message>
        <source>pinning</source>
        <translation>fijación</translation>
    </message>
    <message>
        <source>Race all methods</source>
        <translation>Carrera de métodos</translation>
    </message>
    <message>
        <source>&amp;Class</source>
        <translation>&amp;Clase</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manual</translation>
    </message>
    <message>
        <source>&amp;About Aitken Lab</source>
        <translation>&amp;Acerca de Aitken Lab</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Veredicto</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Nuevo</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>Open an e&amp;xample</source>
        <translation>Abrir un e&amp;jemplo</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Guardar &amp;como…</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportar</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Show</source>
        <translation>&amp;Mostrar</translation>
    </message>
    <message>
        <source>&amp;Hide</source>
        <translation>&amp;Ocultar</translation>
    </message>
    <message>
        <source>The plate as a s&amp;urface</source>
        <translation>La placa como &amp;superficie</translation>
    </message>
    <message>
        <source>Show &amp;all four panes</source>
        <translation>Mostrar los &amp;cuatro paneles</translation>
    </message>
    <message>
        <source>&amp;Maximise or restore a view</source>
        <translation>Ma&amp;ximizar o restaurar una vista</translation>
    </message>
    <message>
        <source>&amp;Dark theme</source>
        <translation>&amp;Tema oscuro</translation>
    </message>
    <message>
        <source>&amp;Presentation</source>
        <translation>&amp;Presentación</translation>
    </message>
    <message>
        <source>From the paper</source>
        <translation>Del artículo</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>Cu&amp;t the shape</source>
        <translation>Cor&amp;tar la forma</translation>
    </message>
    <message>
        <source>&amp;Copy the shape</source>
        <translation>&amp;Copiar la forma</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Pegar</translation>
    </message>
    <message>
        <source>System by a rule</source>
        <translation>Sistema por una regla</translation>
    </message>
    <message>
        <source>&amp;Duplicate the shape</source>
        <translation>D&amp;uplicar la forma</translation>
    </message>
</context>
<context>
    <name>aitken::Message</name>
    <message>
        <source>%1: a number, or %2</source>
        <translation>%1: un número, o %2</translation>
    </message>
    <message>
        <source>Swap equations to strengthen the diagonal</source>
        <translation>Permutar ecuaciones para reforzar la diagonal</translation>
    </message>
    <message>
        <source>Put the equations in this order, such as 2,1,3</source>
        <translation>Poner las ecuaciones en este orden, como 2,1,3</translation>
    </message>
    <message>
        <source>Choose the order of equations, the method and the acceleration</source>
        <translation>Elegir el orden de las ecuaciones, el método y la aceleración</translation>
    </message>
    <message>
        <source>Pin every method that applies, for the errors and compare views</source>
        <translation>Fijar todos los métodos aplicables, para las vistas errors y compare</translation>
    </message>
    <message>
        <source>A built-in problem, in place of FILE</source>
        <translation>Un problema incorporado, en lugar de FILE</translation>
    </message>
    <message>
        <source>The right-hand side; a square matrix without one gets b = A·1</source>
        <translation>El término independiente; una matriz cuadrada sin él recibe b = A·1</translation>
    </message>
    <message>
        <source>The sheet of a workbook, by name or number; else the first with numbers</source>
        <translation>La hoja de un libro, por nombre o número; si no, la primera con números</translation>
    </message>
    <message>
        <source>5 or 9 points, for a plate</source>
        <translation>5 o 9 puntos, para una placa</translation>
    </message>
    <message>
        <source>Nodes across a plate, and up it if cells may be oblong</source>
        <translation>Nodos a lo ancho de una placa, y a lo alto si las celdas pueden ser rectangulares</translation>
    </message>
    <message>
        <source>Adds a probe to a plate; repeatable</source>
        <translation>Añade una sonda a una placa; repetible</translation>
    </message>
    <message>
        <source>The line of a plate&apos;s profile</source>
        <translation>La línea del perfil de una placa</translation>
    </message>
    <message>
        <source>Fixed decimals, or “fractions”, on screen, in pictures and in .tex</source>
        <translation>Decimales fijos, o «fractions», en pantalla, en imágenes y en .tex</translation>
    </message>
    <message>
        <source>Print one JSON object</source>
        <translation>Imprimir un objeto JSON</translation>
    </message>
    <message>
        <source>Write semicolons and decimal commas</source>
        <translation>Escribir punto y coma y comas decimales</translation>
    </message>
    <message>
        <source>Repeatable; .csv or .tex for the data, .png, .svg or .pdf for the picture, .gif for an animation. Views: %1</source>
        <translation>Repetible; .csv o .tex para los datos, .png, .svg o .pdf para la imagen, .gif para una animación. Vistas: %1</translation>
    </message>
    <message>
        <source>The most frames of a GIF (%1)</source>
        <translation>El máximo de fotogramas de un GIF (%1)</translation>
    </message>
    <message>
        <source>One HTML file to hand out; also of a FILE that is a .lesson</source>
        <translation>Un archivo HTML para repartir; también de un FILE que sea .lesson</translation>
    </message>
    <message>
        <source>Those on that page, such as heatmap,errors; else the usual four</source>
        <translation>Las de esa página, como heatmap,errors; si no, las cuatro habituales</translation>
    </message>
    <message>
        <source>Every view in every format but GIF, and the handout</source>
        <translation>Todas las vistas en todos los formatos salvo GIF, y los apuntes</translation>
    </message>
    <message>
        <source>A PDF of the problem, settings, verdict, plots and table</source>
        <translation>Un PDF con el problema, los ajustes, el veredicto, las gráficas y la tabla</translation>
    </message>
    <message>
        <source>In pixels, of a PNG (1600,1100) or a GIF (960,660); also the proportions of a drawing</source>
        <translation>En píxeles, de un PNG (1600,1100) o un GIF (960,660); también las proporciones de un dibujo</translation>
    </message>
    <message>
        <source>On the errors plot: %1</source>
        <translation>En la gráfica de errores: %1</translation>
    </message>
    <message>
        <source>Along the errors plot: %1</source>
        <translation>En el eje de la gráfica de errores: %1</translation>
    </message>
    <message>
        <source>Draw each unknown&apos;s ratio too</source>
        <translation>Dibujar también la razón de cada incógnita</translation>
    </message>
    <message>
        <source>Draw Gershgorin&apos;s discs on the spectrum</source>
        <translation>Dibujar los discos de Gershgorin en el espectro</translation>
    </message>
    <message>
        <source>Of the heat map: %1</source>
        <translation>Del mapa de calor: %1</translation>
    </message>
    <message>
        <source>Draw the shape of that mode of the error on the heat map</source>
        <translation>Dibujar la forma de ese modo del error en el mapa de calor</translation>
    </message>
    <message>
        <source>The order on the heat map; the run&apos;s answer by default</source>
        <translation>El orden en el mapa de calor; por defecto, la respuesta de la ejecución</translation>
    </message>
    <message>
        <source>Fixes the colour bar</source>
        <translation>Fija la barra de color</translation>
    </message>
    <message>
        <source>Draw them on the heat map</source>
        <translation>Dibujarlas en el mapa de calor</translation>
    </message>
    <message>
        <source>Draw the heat flux on it</source>
        <translation>Dibujar en él el flujo de calor</translation>
    </message>
    <message>
        <source>Draw the grid on it</source>
        <translation>Dibujar en él la malla</translation>
    </message>
    <message>
        <source>How many (%1)</source>
        <translation>Cuántos (%1)</translation>
    </message>
    <message>
        <source>In each (%1)</source>
        <translation>En cada uno (%1)</translation>
    </message>
    <message>
        <source>Show this</source>
        <translation>Mostrar esta ayuda</translation>
    </message>
    <message>
        <source>Show the version</source>
        <translation>Mostrar la versión</translation>
    </message>
    <message>
        <source>%1 See aitken-lab --help.</source>
        <translation>%1 Consulta aitken-lab --help.</translation>
    </message>
    <message>
        <source>--%1 belongs to “aitken-lab %2”.</source>
        <translation>--%1 pertenece a «aitken-lab %2».</translation>
    </message>
    <message numerus="yes">
        <source>--%1 is “%2”, but must be %n (number|numbers with commas between).</source>
        <translation>
            <numerusform>--%1 es «%2», pero debe ser %n número.</numerusform>
            <numerusform>--%1 es «%2», pero debe ser %n números separados por comas.</numerusform>
        </translation>
    </message>
    <message>
        <source>--%1 is “%2”, but must be numbers with commas between.</source>
        <translation>--%1 es «%2», pero deben ser números separados por comas.</translation>
    </message>
    <message>
        <source>--%1 is “%2”, but must be a whole number from %3 to %4.</source>
        <translation>--%1 es «%2», pero debe ser un número entero de %3 a %4.</translation>
    </message>
    <message>
        <source>--%1 is “%2”, but must be one of %3.</source>
        <translation>--%1 es «%2», pero debe ser uno de estos: %3.</translation>
    </message>
    <message>
        <source>“aitken-lab examples” takes no file.</source>
        <translation>«aitken-lab examples» no admite ningún archivo.</translation>
    </message>
    <message>
        <source>%1: the extension must be .csv, .tex, .mtx or .aitken.</source>
        <translation>%1: la extensión debe ser .csv, .tex, .mtx o .aitken.</translation>
    </message>
    <message>
        <source>Give one file to write, ending in .pdf or .tex. See aitken-lab --help.</source>
        <translation>Indica un archivo de salida, terminado en .pdf o .tex. Consulta aitken-lab --help.</translation>
    </message>
    <message>
        <source>There is no display to open the window on. “aitken-lab solve” needs none; see --help.</source>
        <translation>No hay pantalla en la que abrir la ventana. «aitken-lab solve» no la necesita; consulta --help.</translation>
    </message>
    <message>
        <source>The output could not be written.</source>
        <translation>No se pudo escribir la salida.</translation>
    </message>
    <message>
        <source>--%1 and --%2 contradict each other.</source>
        <translation>--%1 y --%2 se contradicen.</translation>
    </message>
    <message>
        <source>%1 takes no --omega. Use --method with one of %2.</source>
        <translation>%1 no admite --omega. Usa --method con uno de estos: %2.</translation>
    </message>
    <message>
        <source>%1 cannot be accelerated: its steps are not one fixed sweep. Leave out --accel.</source>
        <translation>%1 no se puede acelerar: sus pasos no son una misma iteración fija. Omite --accel.</translation>
    </message>
    <message>
        <source>--%1 has no effect without --accel.</source>
        <translation>--%1 no tiene efecto sin --accel.</translation>
    </message>
    <message>
        <source>--shift is for an eigenproblem. Add --as eigenproblem.</source>
        <translation>--shift es para un problema de valores propios. Añade --as eigenproblem.</translation>
    </message>
    <message>
        <source>--known has no effect without --accel known.</source>
        <translation>--known no tiene efecto sin --accel known.</translation>
    </message>
    <message>
        <source>--%1 has no effect with --accel %2.</source>
        <translation>--%1 no tiene efecto con --accel %2.</translation>
    </message>
    <message>
        <source>%1 takes no --precondition. It is for --method cg.</source>
        <translation>%1 no admite --precondition. Es para --method cg.</translation>
    </message>
    <message>
        <source>--stride has no effect without an accelerator that can watch, such as aitken.</source>
        <translation>--stride no tiene efecto sin un acelerador que pueda observar, como aitken.</translation>
    </message>
    <message>
        <source>--%1 is “%2”, but must be VIEW=FILE, with one of the views that --help lists.</source>
        <translation>--%1 es «%2», pero debe ser VIEW=FILE, con una de las vistas que enumera --help.</translation>
    </message>
    <message>
        <source>--views goes with --page.</source>
        <translation>--views va con --page.</translation>
    </message>
    <message>
        <source>--%1 has “%2”, which is not among the views that --help lists.</source>
        <translation>--%1 tiene «%2», que no está entre las vistas que enumera --help.</translation>
    </message>
    <message>
        <source>--%1 is “%2”, but must be a lower number and then a higher.</source>
        <translation>--%1 es «%2», pero debe ser un número menor seguido de uno mayor.</translation>
    </message>
    <message>
        <source>--%1 is “%2”, but must be two numbers from %3 to %4.</source>
        <translation>--%1 es «%2», pero deben ser dos números de %3 a %4.</translation>
    </message>
    <message>
        <source>A lesson sets its own problems, so it takes --page FILE and no other option.</source>
        <translation>Una lección plantea sus propios problemas, así que admite --page FILE y ninguna otra opción.</translation>
    </message>
    <message>
        <source>The grid&apos;s error needs an exact solution, and this plate has none.</source>
        <translation>El error de malla necesita una solución exacta, y esta placa no la tiene.</translation>
    </message>
    <message>
        <source>Mode %1 cannot be drawn: no such eigenvector of an iteration matrix was found.</source>
        <translation>No se puede dibujar el modo %1: no se halló tal vector propio de una matriz de iteración.</translation>
    </message>
    <message>
        <source>Give one FILE or --example NAME. The commands are solve, analyse, convert and examples. See aitken-lab --help.</source>
        <translation>Indica un FILE o --example NAME. Los comandos son solve, analyse, convert y examples. Consulta aitken-lab --help.</translation>
    </message>
    <message>
        <source>Give one FILE or --example NAME, and then the file to write. See aitken-lab --help.</source>
        <translation>Indica un FILE o --example NAME, y luego el archivo de salida. Consulta aitken-lab --help.</translation>
    </message>
    <message>
        <source>Give one FILE or --example NAME. See aitken-lab --help.</source>
        <translation>Indica un FILE o --example NAME. Consulta aitken-lab --help.</translation>
    </message>
    <message>
        <source>--rhs goes with a FILE: an example has its own right-hand side.</source>
        <translation>--rhs va con un FILE: un ejemplo tiene su propio término independiente.</translation>
    </message>
    <message>
        <source>--sheet goes with a FILE that is a workbook.</source>
        <translation>--sheet va con un FILE que sea un libro de cálculo.</translation>
    </message>
    <message>
        <source>--%1 is “%2”, but must be noise[:SIZE[:SEED]], with a whole number as the seed.</source>
        <translation>--%1 es «%2», pero debe ser noise[:SIZE[:SEED]], con un número entero como semilla.</translation>
    </message>
    <message>
        <source>--%1 is “%2”, but each count must be a whole number from 3 to %3.</source>
        <translation>--%1 es «%2», pero cada cantidad debe ser un número entero de 3 a %3.</translation>
    </message>
    <message>
        <source>A sequence starts from its first term, so it takes no --x0.</source>
        <translation>Una sucesión parte de su primer término, así que no admite --x0.</translation>
    </message>
    <message>
        <source>--%1 is for a plate, and this is a system of equations.</source>
        <translation>--%1 es para una placa, y esto es un sistema de ecuaciones.</translation>
    </message>
    <message>
        <source>--%1 is for a plate only.</source>
        <translation>--%1 es solo para una placa.</translation>
    </message>
    <message>
        <source>--%1 names a point that is not on the plate.</source>
        <translation>--%1 indica un punto que no está en la placa.</translation>
    </message>
    <message>
        <source>--%1 is “%2”, but must be a whole number from 0 to %3, or “fractions”.</source>
        <translation>--%1 es «%2», pero debe ser un número entero de 0 a %3, o «fractions».</translation>
    </message>
    <message>
        <source>--row-order is for a system of equations, and this is a plate.</source>
        <translation>--row-order es para un sistema de ecuaciones, y esto es una placa.</translation>
    </message>
    <message>
        <source>--row-order is for a system of equations only.</source>
        <translation>--row-order es solo para un sistema de ecuaciones.</translation>
    </message>
    <message>
        <source>--%1 is “%2”, but must name each row from 1 to %3 once.</source>
        <translation>--%1 es «%2», pero debe nombrar una vez cada fila de 1 a %3.</translation>
    </message>
    <message>
        <source>--auto chooses --%1 itself: give one or the other.</source>
        <translation>--auto ya elige --%1: indica uno u otro.</translation>
    </message>
    <message>
        <source>--%1 is for a system or a plate. The command “analyse” tells what works here.</source>
        <translation>--%1 es para un sistema o una placa. El comando «analyse» dice qué funciona aquí.</translation>
    </message>
    <message>
        <source>There is no best ω without a fixed point at which g has a derivative. Try another start.</source>
        <translation>No hay ω óptimo sin un punto fijo en el que g tenga derivada. Prueba otro valor inicial.</translation>
    </message>
    <message>
        <source>The entries or the shift are too large or too small for this precision. Scale the matrix.</source>
        <translation>Los elementos o el desplazamiento son demasiado grandes o pequeños para esta precisión. Escala la matriz.</translation>
    </message>
    <message>
        <source>The start is zero, and so is every multiple of it. Start from other values, such as ones.</source>
        <translation>El valor inicial es cero, y también todos sus múltiplos. Parte de otros valores, como unos.</translation>
    </message>
    <message>
        <source>%1 needs a plate: it works on ever coarser copies of the grid, and a matrix has none.</source>
        <translation>%1 necesita una placa: trabaja con copias cada vez más gruesas de la malla, y una matriz no tiene malla.</translation>
    </message>
    <message>
        <source>The method “%1” does not solve a system of equations. Choose another method, or take the input as another kind of problem.</source>
        <translation>El método «%1» no resuelve un sistema de ecuaciones. Elige otro método, o toma la entrada como otro tipo de problema.</translation>
    </message>
    <message>
        <source>%1 needs a symmetric definite matrix, of either sign, and this one is not symmetric.</source>
        <translation>%1 necesita una matriz simétrica definida, de cualquier signo, y esta no es simétrica.</translation>
    </message>
    <message>
        <source>%1 needs a symmetric definite matrix, of either sign, and this one is not definite.</source>
        <translation>%1 necesita una matriz simétrica definida, de cualquier signo, y esta no es definida.</translation>
    </message>
    <message>
        <source>The matrix is singular: to working precision one equation follows from the others or contradicts them, so there is no unique solution. Change an entry.</source>
        <translation>La matriz es singular: con la precisión de trabajo, una ecuación se deduce de las otras o las contradice, así que no hay solución única. Cambia un elemento.</translation>
    </message>
    <message>
        <source>The numbers in row %1, or their quotients, are too large for single precision, which ends near 3×10³⁸. Choose double precision, or other units.</source>
        <translation>Los números de la fila %1, o sus cocientes, son demasiado grandes para la precisión simple, que acaba cerca de 3×10³⁸. Elige precisión doble u otras unidades.</translation>
    </message>
    <message>
        <source>The numbers in row %1 give a result beyond 10³⁰⁸, which is too large to compute with. Choose other units.</source>
        <translation>Los números de la fila %1 dan un resultado mayor que 10³⁰⁸, demasiado grande para calcular. Elige otras unidades.</translation>
    </message>
    <message>
        <source>The numbers in row %1, or their quotients, are too small for single precision, which ends near 10⁻³⁸. Choose double precision, or other units.</source>
        <translation>Los números de la fila %1, o sus cocientes, son demasiado pequeños para la precisión simple, que acaba cerca de 10⁻³⁸. Elige precisión doble u otras unidades.</translation>
    </message>
    <message>
        <source>The numbers in row %1, or their quotients, are below 10⁻³⁰⁸, which is too small to compute with. Choose other units.</source>
        <translation>Los números de la fila %1, o sus cocientes, son menores que 10⁻³⁰⁸, demasiado pequeños para calcular. Elige otras unidades.</translation>
    </message>
    <message>
        <source>Row %1 has a zero on the diagonal, and %2 divides by it. Reorder the equations, or change the entry.</source>
        <translation>La fila %1 tiene un cero en la diagonal, y %2 divide entre él. Reordena las ecuaciones o cambia el elemento.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>No hay memoria suficiente.</translation>
    </message>
    <message>
        <source>Aitken Lab has met a fault of its own: “%1” does not hold in %2.</source>
        <translation>Aitken Lab ha encontrado un fallo propio: «%1» no se cumple en %2.</translation>
    </message>
    <message>
        <source>An exercise has %1 to %2 unknowns, not %3.</source>
        <translation>Un ejercicio tiene de %1 a %2 incógnitas, no %3.</translation>
    </message>
    <message>
        <source>This seed gives no such exercise. Try another.</source>
        <translation>Esta semilla no da un ejercicio así. Prueba otra.</translation>
    </message>
    <message>
        <source>Work done by %1 cannot be checked. Choose Jacobi, Gauss-Seidel or SOR.</source>
        <translation>No se puede revisar el trabajo hecho con %1. Elige Jacobi, Gauss-Seidel o SOR.</translation>
    </message>
    <message>
        <source>Equation %1 has a zero on the diagonal, so no sweep can be made. Reorder the equations.</source>
        <translation>La ecuación %1 tiene un cero en la diagonal, así que no se puede iterar. Reordena las ecuaciones.</translation>
    </message>
    <message>
        <source>The known sequence “%1” cannot be read. %2</source>
        <translation>No se puede leer la sucesión conocida «%1». %2</translation>
    </message>
    <message>
        <source>Give from 1 to %1 known sequences, such as 1/n, 1/n^2.</source>
        <translation>Da de 1 a %1 sucesiones conocidas, como 1/n, 1/n^2.</translation>
    </message>
    <message>
        <source>The known sequence “%1” does not depend on n, so it cannot be told from the limit.</source>
        <translation>La sucesión conocida «%1» no depende de n, así que no se distingue del límite.</translation>
    </message>
    <message>
        <source>The known sequence “%1” has no value at n = %2, where the sequence begins.</source>
        <translation>La sucesión conocida «%1» no tiene valor en n = %2, donde empieza la sucesión.</translation>
    </message>
    <message numerus="yes">
        <source>%n number(s) cannot fill a matrix of %1 × %2. Look for a missing or extra one.</source>
        <comment>the shape is rows × columns</comment>
        <translation>
            <numerusform>%n número no puede llenar una matriz de %1 × %2. Busca si falta o sobra alguno.</numerusform>
            <numerusform>%n números no pueden llenar una matriz de %1 × %2. Busca si falta o sobra alguno.</numerusform>
        </translation>
    </message>
    <message>
        <source>brackets are nested past the limit of %1. A matrix needs two levels at most.</source>
        <translation>los corchetes o paréntesis se anidan más allá del límite de %1. Una matriz necesita dos niveles como máximo.</translation>
    </message>
    <message>
        <source>a bracket opened here is never closed, so the text seems cut short. Copy all of it.</source>
        <translation>un corchete o paréntesis abierto aquí no se cierra, así que el texto parece cortado. Cópialo entero.</translation>
    </message>
    <message>
        <source>this list is made of blocks, or has more than two dimensions. Write plain rows.</source>
        <translation>esta lista está hecha de bloques, o tiene más de dos dimensiones. Escribe filas simples.</translation>
    </message>
    <message>
        <source>an entry is missing before a comma. Write 0 for a zero.</source>
        <translation>falta un elemento antes de una coma. Escribe 0 para un cero.</translation>
    </message>
    <message>
        <source>%1 divides whole numbers, of which this language drops the remainder. Write one of them with a decimal point.</source>
        <translation>%1 divide números enteros, y este lenguaje descarta el resto. Escribe uno de ellos con punto decimal.</translation>
    </message>
    <message>
        <source>only space parts some entries of this row, which may be a sum or a product. Put a comma after each entry.</source>
        <translation>solo un espacio separa algunos elementos de esta fila, que pueden ser una suma o un producto. Pon una coma tras cada elemento.</translation>
    </message>
    <message>
        <source>%1 is complex, and only real systems are solved.</source>
        <translation>%1 es complejo, y solo se resuelven sistemas reales.</translation>
    </message>
    <message>
        <source>%1 is saved as %2, which is not read. Save it as a full matrix.</source>
        <translation>%1 está guardado como %2, que no se lee. Guárdalo como matriz completa.</translation>
    </message>
    <message numerus="yes">
        <source>the system is past the limit of %n equation(s). Use a smaller one.</source>
        <translation>
            <numerusform>el sistema supera el límite de %n ecuación. Usa uno más pequeño.</numerusform>
            <numerusform>el sistema supera el límite de %n ecuaciones. Usa uno más pequeño.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has more numbers than its header says. Save it again.</source>
        <translation>%1 tiene más números de los que dice su cabecera. Guárdalo de nuevo.</translation>
    </message>
    <message>
        <source>%1 has fewer numbers than its header says, so the text seems cut short. Copy all of it.</source>
        <translation>%1 tiene menos números de los que dice su cabecera, así que el texto parece cortado. Cópialo entero.</translation>
    </message>
    <message>
        <source>%1 is no row or column of this matrix. Save it again.</source>
        <translation>%1 no es una fila ni una columna de esta matriz. Guárdala de nuevo.</translation>
    </message>
    <message>
        <source>the scale factor is applied, but such a printout rounds small entries badly. Print with format long to keep their digits.</source>
        <translation>se aplica el factor de escala, pero una salida así redondea mal los elementos pequeños. Imprime con format long para conservar sus cifras.</translation>
    </message>
    <message>
        <source>this sparse matrix counts its rows from 0. Print it as a dense one, or save it as Matrix Market.</source>
        <translation>esta matriz dispersa cuenta sus filas desde 0. Imprímela como densa, o guárdala como Matrix Market.</translation>
    </message>
    <message numerus="yes">
        <source>this block starts at column %1, but %n column(s) came before it. Copy the whole printout.</source>
        <translation>
            <numerusform>este bloque empieza en la columna %1, pero antes hay %n columna. Copia la salida entera.</numerusform>
            <numerusform>este bloque empieza en la columna %1, pero antes hay %n columnas. Copia la salida entera.</numerusform>
        </translation>
    </message>
    <message>
        <source>an assignment with -&gt; is not read. Put the name first, as in A &lt;- matrix(…).</source>
        <translation>no se lee una asignación con -&gt;. Pon primero el nombre, como en A &lt;- matrix(…).</translation>
    </message>
    <message>
        <source>the numbers of this matrix are read column by column, as its language has them.</source>
        <translation>los números de esta matriz se leen columna por columna, como los dispone su lenguaje.</translation>
    </message>
    <message>
        <source>%1 is computed, so its printed value is used. That has only the digits shown.</source>
        <translation>%1 se calcula, así que se usa su valor impreso. Este solo tiene las cifras mostradas.</translation>
    </message>
    <message>
        <source>%1 is given here, and also on line %2. Keep one system.</source>
        <translation>%1 se da aquí, y también en la línea %2. Deja un solo sistema.</translation>
    </message>
    <message>
        <source>%1 computes or changes a matrix, and nothing is executed here. Print the result, and use that.</source>
        <translation>%1 calcula o modifica una matriz, y aquí no se ejecuta nada. Imprime el resultado y úsalo.</translation>
    </message>
    <message>
        <source>%1 makes a matrix, but its numbers are not in the text. Print it once it is filled, and use that.</source>
        <translation>%1 crea una matriz, pero sus números no están en el texto. Imprímela una vez llena y usa eso.</translation>
    </message>
    <message>
        <source>the list is empty. Put the numbers between its brackets.</source>
        <translation>la lista está vacía. Pon los números entre sus corchetes o paréntesis.</translation>
    </message>
    <message>
        <source>The text is empty. Give a table of numbers, a matrix or some equations.</source>
        <translation>El texto está vacío. Da una tabla de números, una matriz o unas ecuaciones.</translation>
    </message>
    <message>
        <source>The list is past the limit of %1 terms.</source>
        <translation>La lista supera el límite de %1 términos.</translation>
    </message>
    <message>
        <source>this is a table, but a sequence is one row or one column of numbers.</source>
        <translation>esto es una tabla, pero una sucesión es una fila o una columna de números.</translation>
    </message>
    <message>
        <source>this is a matrix or a system, but a right-hand side is one row or one column of numbers. Keep b alone in this file.</source>
        <translation>esto es una matriz o un sistema, pero un término independiente es una fila o una columna de números. Deja solo b en este archivo.</translation>
    </message>
    <message>
        <source>This is a plate, whose right-hand side comes from its temperatures. Leave the separate right-hand side out.</source>
        <translation>Esto es una placa, cuyo término independiente sale de sus temperaturas. Omite el término independiente aparte.</translation>
    </message>
    <message>
        <source>Only a system of equations has a right-hand side. Leave the separate one out.</source>
        <translation>Solo un sistema de ecuaciones tiene término independiente. Omite el que das aparte.</translation>
    </message>
    <message numerus="yes">
        <source>In the document, %1 must have %n value(s), one for each unknown.</source>
        <translation>
            <numerusform>En el documento, %1 debe tener %n valor, uno por incógnita.</numerusform>
            <numerusform>En el documento, %1 debe tener %n valores, uno por incógnita.</numerusform>
        </translation>
    </message>
    <message>
        <source>It must be %1.</source>
        <translation>Debe ser %1.</translation>
    </message>
    <message>
        <source>The document has format version %1, which is newer than the version %2 that this program reads. Update Aitken Lab to open it.</source>
        <translation>El documento tiene la versión de formato %1, más nueva que la versión %2 que lee este programa. Actualiza Aitken Lab para abrirlo.</translation>
    </message>
    <message>
        <source>There is nothing to save yet. Enter a system or draw a plate first.</source>
        <translation>Aún no hay nada que guardar. Introduce antes un sistema o dibuja una placa.</translation>
    </message>
    <message>
        <source>This JSON has no &quot;version&quot;, so it is not an Aitken Lab document. If you wrote it as one, add &quot;version&quot;: %1.</source>
        <translation>Este JSON no tiene &quot;version&quot;, así que no es un documento de Aitken Lab. Si lo escribiste como tal, añade &quot;version&quot;: %1.</translation>
    </message>
    <message>
        <source>the text is not Unicode. Save it as UTF-8.</source>
        <translation>el texto no es Unicode. Guárdalo como UTF-8.</translation>
    </message>
    <message>
        <source>JSON allows no comments. Remove this one.</source>
        <translation>JSON no admite comentarios. Quita este.</translation>
    </message>
    <message>
        <source>the document is damaged or cut short (%1). Mend it in a text editor, or open an earlier copy.</source>
        <translation>el documento está dañado o cortado (%1). Corrígelo en un editor de texto, o abre una copia anterior.</translation>
    </message>
    <message>
        <source>a document begins with {, so this is not one. Open an .aitken file.</source>
        <translation>un documento empieza por {, así que esto no lo es. Abre un archivo .aitken.</translation>
    </message>
    <message>
        <source>It must be true or false.</source>
        <comment>true and false are keywords of the file</comment>
        <translation>Debe ser true o false.</translation>
    </message>
    <message>
        <source>It must be text in quotes.</source>
        <translation>Debe ser texto entre comillas.</translation>
    </message>
    <message>
        <source>It must be a number.</source>
        <translation>Debe ser un número.</translation>
    </message>
    <message>
        <source>It must be a whole number from %1 to %2.</source>
        <translation>Debe ser un número entero de %1 a %2.</translation>
    </message>
    <message>
        <source>It must be an object in { }.</source>
        <translation>Debe ser un objeto entre { }.</translation>
    </message>
    <message>
        <source>It must be a list in [ ].</source>
        <translation>Debe ser una lista entre [ ].</translation>
    </message>
    <message numerus="yes">
        <source>It must be a list of %n item(s).</source>
        <translation>
            <numerusform>Debe ser una lista de %n elemento.</numerusform>
            <numerusform>Debe ser una lista de %n elementos.</numerusform>
        </translation>
    </message>
    <message>
        <source>It must be one of %1.</source>
        <translation>Debe ser uno de estos: %1.</translation>
    </message>
    <message numerus="yes">
        <source>In the document, %1 is a list of %n item(s).</source>
        <translation>
            <numerusform>En el documento, %1 es una lista de %n elemento.</numerusform>
            <numerusform>En el documento, %1 es una lista de %n elementos.</numerusform>
        </translation>
    </message>
    <message>
        <source>In the document, %1 is an object.</source>
        <translation>En el documento, %1 es un objeto.</translation>
    </message>
    <message>
        <source>In the document, %1 is %2 with space around it.</source>
        <translation>En el documento, %1 es %2 con espacios alrededor.</translation>
    </message>
    <message>
        <source>In the document, %1 is %2.</source>
        <translation>En el documento, %1 es %2.</translation>
    </message>
    <message>
        <source>%1 Mend it in a text editor.</source>
        <comment>%1 is one or two whole sentences</comment>
        <translation>%1 Corrígelo en un editor de texto.</translation>
    </message>
    <message>
        <source>The document lacks %2.</source>
        <translation>Al documento le falta %2.</translation>
    </message>
    <message>
        <source>In the document, %1 lacks %2.</source>
        <translation>En el documento, a %1 le falta %2.</translation>
    </message>
    <message>
        <source>The document has the unknown key %2; the keys here are %3.</source>
        <translation>El documento tiene la clave desconocida %2; aquí las claves son %3.</translation>
    </message>
    <message>
        <source>In the document, %1 has the unknown key %2; the keys here are %3.</source>
        <translation>En el documento, %1 tiene la clave desconocida %2; aquí las claves son %3.</translation>
    </message>
    <message>
        <source>In the document, %1 holds %2, but a node is a temperature, ? or x.</source>
        <translation>En el documento, %1 contiene %2, pero un nodo es una temperatura, ? o x.</translation>
    </message>
    <message numerus="yes">
        <source>In the document, %1 has more than the limit of %n node(s).</source>
        <translation>
            <numerusform>En el documento, %1 supera el límite de %n nodo.</numerusform>
            <numerusform>En el documento, %1 supera el límite de %n nodos.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It must be a list of 2 to %n row(s).</source>
        <translation>
            <numerusform>Debe ser una lista de 2 a %n fila.</numerusform>
            <numerusform>Debe ser una lista de 2 a %n filas.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In the document, %1 has %n node(s), but all rows need the same, 2 or more.</source>
        <translation>
            <numerusform>En el documento, %1 tiene %n nodo, pero todas las filas deben tener los mismos, 2 o más.</numerusform>
            <numerusform>En el documento, %1 tiene %n nodos, pero todas las filas deben tener los mismos, 2 o más.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It must be a list of %n number(s), one for each row of the matrix.</source>
        <translation>
            <numerusform>Debe ser una lista de %n número, uno por cada fila de la matriz.</numerusform>
            <numerusform>Debe ser una lista de %n números, uno por cada fila de la matriz.</numerusform>
        </translation>
    </message>
    <message>
        <source>It must be pairs of a column and a value.</source>
        <translation>Deben ser pares de una columna y un valor.</translation>
    </message>
    <message>
        <source>It must be a column after the one before it, from 1 to %1.</source>
        <translation>Debe ser una columna posterior a la que la precede, de 1 a %1.</translation>
    </message>
    <message numerus="yes">
        <source>It must be a list of 1 to %n row(s) (the limit).</source>
        <translation>
            <numerusform>Debe ser una lista de 1 a %n fila (el límite).</numerusform>
            <numerusform>Debe ser una lista de 1 a %n filas (el límite).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In the document, %1 has more than the limit of %n entr(y|ies).</source>
        <translation>
            <numerusform>En el documento, %1 supera el límite de %n elemento.</numerusform>
            <numerusform>En el documento, %1 supera el límite de %n elementos.</numerusform>
        </translation>
    </message>
    <message>
        <source>In the document, %1 must have either &quot;a&quot; or &quot;sparse&quot;.</source>
        <translation>En el documento, %1 debe tener o bien &quot;a&quot; o bien &quot;sparse&quot;.</translation>
    </message>
    <message>
        <source>The example %1 cannot be read. %2</source>
        <translation>No se puede leer el ejemplo %1. %2</translation>
    </message>
    <message>
        <source>There is no example named &quot;%1&quot;. Choose one of %2.</source>
        <translation>No hay ningún ejemplo llamado «%1». Elige uno de estos: %2.</translation>
    </message>
    <message>
        <source>Cannot write %1: its folder does not exist. Create the folder, or choose another.</source>
        <translation>No se puede escribir %1: su carpeta no existe. Crea la carpeta o elige otra.</translation>
    </message>
    <message>
        <source>Cannot write %1: it is a folder or a device. Give the name of a file.</source>
        <translation>No se puede escribir %1: es una carpeta o un dispositivo. Indica el nombre de un archivo.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2. Choose a file and a folder that you may write to.</source>
        <translation>No se puede escribir %1: %2. Elige un archivo y una carpeta en los que puedas escribir.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2. Nothing was changed. Free some space, or choose another place.</source>
        <translation>No se puede escribir %1: %2. No se cambió nada. Libera espacio o elige otro lugar.</translation>
    </message>
    <message>
        <source>At %1: %2</source>
        <comment>a place such as steps[1].change, and a whole sentence</comment>
        <translation>En %1: %2</translation>
    </message>
    <message>
        <source>In the document, %1 must have its lower end first.</source>
        <translation>En el documento, %1 debe tener primero su extremo inferior.</translation>
    </message>
    <message>
        <source>In the document, %1 must not have both &quot;example&quot; and &quot;document&quot;.</source>
        <translation>En el documento, %1 no debe tener a la vez &quot;example&quot; y &quot;document&quot;.</translation>
    </message>
    <message>
        <source>In the document, %1 needs an &quot;example&quot; or a &quot;document&quot; to begin with.</source>
        <translation>En el documento, %1 necesita un &quot;example&quot; o un &quot;document&quot; con el que empezar.</translation>
    </message>
    <message>
        <source>In the document, %1 must have both a &quot;question&quot; and an &quot;answer&quot;, or neither.</source>
        <translation>En el documento, %1 debe tener tanto &quot;question&quot; como &quot;answer&quot;, o ninguno de los dos.</translation>
    </message>
    <message>
        <source>This file has no &quot;steps&quot;, so it is not a lesson.</source>
        <translation>Este archivo no tiene &quot;steps&quot;, así que no es una lección.</translation>
    </message>
    <message>
        <source>The lesson is written for a newer version of Aitken Lab. Update the program to open it.</source>
        <translation>La lección está escrita para una versión más nueva de Aitken Lab. Actualiza el programa para abrirla.</translation>
    </message>
    <message>
        <source>In the document, %1 must hold at least one step.</source>
        <translation>En el documento, %1 debe contener al menos un paso.</translation>
    </message>
    <message>
        <source>%1 cannot be opened: %2.</source>
        <translation>No se puede abrir %1: %2.</translation>
    </message>
    <message>
        <source>%1 is larger than 10 MB, which is the limit for a lesson.</source>
        <translation>%1 supera los 10 MB, que es el límite para una lección.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>the name of a file, and a whole sentence about it</comment>
        <translation>%1: %2</translation>
    </message>
    <message numerus="yes">
        <source>The block is past the limit of %n cell(s). Paste less.</source>
        <translation>
            <numerusform>El bloque supera el límite de %n celda. Pega menos.</numerusform>
            <numerusform>El bloque supera el límite de %n celdas. Pega menos.</numerusform>
        </translation>
    </message>
    <message>
        <source>No sheet %1 holds anything. Choose one of %2.</source>
        <translation>No hay ninguna hoja %1 con contenido. Elige una de estas: %2.</translation>
    </message>
    <message numerus="yes">
        <source>Of %n sheet(s), %1 is read.</source>
        <translation>
            <numerusform>De %n hoja, se lee %1.</numerusform>
            <numerusform>De %n hojas, se lee %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Sheet %1 cannot be read. %2</source>
        <translation>No se puede leer la hoja %1. %2</translation>
    </message>
    <message>
        <source>%1 With --sheet, you can choose among %2.</source>
        <comment>%1 is whole sentences</comment>
        <translation>%1 Con --sheet puedes elegir entre %2.</translation>
    </message>
    <message>
        <source>This is no workbook, so it has no sheets to choose from.</source>
        <translation>Esto no es un libro de cálculo, así que no tiene hojas que elegir.</translation>
    </message>
    <message>
        <source>This is a document, but a right-hand side is one row or one column of numbers.</source>
        <translation>Esto es un documento, pero un término independiente es una fila o una columna de números.</translation>
    </message>
    <message>
        <source>The file is past the limit of %1 GB. Use a smaller system.</source>
        <translation>El archivo supera el límite de %1 GB. Usa un sistema más pequeño.</translation>
    </message>
    <message>
        <source>This is a folder. Choose a file in it.</source>
        <translation>Esto es una carpeta. Elige un archivo de ella.</translation>
    </message>
    <message>
        <source>The file cannot be opened (%1). Check its name, and that you may read it.</source>
        <translation>No se puede abrir el archivo (%1). Comprueba su nombre y que tengas permiso para leerlo.</translation>
    </message>
    <message>
        <source>The file cannot be read (%1). Copy it again.</source>
        <translation>No se puede leer el archivo (%1). Cópialo de nuevo.</translation>
    </message>
    <message>
        <source>This is one kind of problem (%1), and cannot be taken as another (%2).</source>
        <translation>Este es un tipo de problema (%1), y no se puede tomar como otro (%2).</translation>
    </message>
    <message>
        <source>These numbers make no system, so they are taken as the terms of a sequence.</source>
        <translation>Estos números no forman un sistema, así que se toman como los términos de una sucesión.</translation>
    </message>
    <message>
        <source>It is past 1.8e308, the limit of a double: scale the equation down.</source>
        <translation>Supera 1.8e308, el límite de la precisión doble: reduce la escala de la ecuación.</translation>
    </message>
    <message>
        <source>It seems complex, and only real systems are solved.</source>
        <translation>Parece complejo, y solo se resuelven sistemas reales.</translation>
    </message>
    <message>
        <source>The matrix is abbreviated: write it out in full.</source>
        <translation>La matriz está abreviada: escríbela completa.</translation>
    </message>
    <message>
        <source>Every entry needs a finite value.</source>
        <translation>Cada elemento necesita un valor finito.</translation>
    </message>
    <message>
        <source>It is a date, which a spreadsheet makes of a fraction such as 1/2. Enter =1/2 there.</source>
        <translation>Es una fecha, que es en lo que una hoja de cálculo convierte una fracción como 1/2. Escribe allí =1/2.</translation>
    </message>
    <message>
        <source>If this is a plate, put a ? for each unknown temperature. A system needs a number in every cell.</source>
        <translation>Si es una placa, pon un ? por cada temperatura desconocida. Un sistema necesita un número en cada celda.</translation>
    </message>
    <message>
        <source>%1 is not a number. %2</source>
        <translation>%1 no es un número. %2</translation>
    </message>
    <message>
        <source>%1 is read as %2 with a label.</source>
        <translation>%1 se lee como %2 con una etiqueta.</translation>
    </message>
    <message>
        <source>%1 has no equals sign. Keep each equation whole on one line, or start a remark with #.</source>
        <translation>%1 no tiene signo igual. Escribe cada ecuación entera en una línea, o empieza un comentario con #.</translation>
    </message>
    <message>
        <source>%1 has more than one equals sign. Put each equation on a line of its own.</source>
        <translation>%1 tiene más de un signo igual. Pon cada ecuación en su propia línea.</translation>
    </message>
    <message numerus="yes">
        <source>the system ends with %n equation(s), but the number of unknowns is %1 (%2). Give one equation for each unknown, and check their spelling.</source>
        <comment>%2 lists their names</comment>
        <translation>
            <numerusform>el sistema termina con %n ecuación, pero el número de incógnitas es %1 (%2). Da una ecuación por incógnita, y revisa cómo están escritas.</numerusform>
            <numerusform>el sistema termina con %n ecuaciones, pero el número de incógnitas es %1 (%2). Da una ecuación por incógnita, y revisa cómo están escritas.</numerusform>
        </translation>
    </message>
    <message>
        <source>Each equation starts with an unknown of its own, so the unknowns are taken in that order.</source>
        <translation>Cada ecuación empieza por una incógnita distinta, así que las incógnitas se toman en ese orden.</translation>
    </message>
    <message>
        <source>No equation or matrix is found. Write one equation to a line, such as 2x + y = 7.</source>
        <translation>No se encuentra ninguna ecuación ni matriz. Escribe una ecuación por línea, como 2x + y = 7.</translation>
    </message>
    <message>
        <source>a number after a letter, as in x 2, is read as its index.</source>
        <translation>un número tras una letra, como en x 2, se lee como su índice.</translation>
    </message>
    <message>
        <source>the matrix has a factor or a sign in front, %1. Multiply it out.</source>
        <translation>la matriz lleva delante un factor o un signo, %1. Haz la multiplicación.</translation>
    </message>
    <message>
        <source>the matrix is the value of %1, and nothing is worked out here. Give A and b themselves.</source>
        <translation>la matriz es el valor de %1, y aquí no se calcula nada. Da directamente A y b.</translation>
    </message>
    <message>
        <source>the matrix is followed by %1, and nothing is worked out here. Write the result.</source>
        <translation>a la matriz le sigue %1, y aquí no se calcula nada. Escribe el resultado.</translation>
    </message>
    <message numerus="yes">
        <source>%n empty cell(s) (is|are) read as zero.</source>
        <translation>
            <numerusform>%n celda vacía se lee como cero.</numerusform>
            <numerusform>%n celdas vacías se leen como cero.</numerusform>
        </translation>
    </message>
    <message>
        <source>this matrix has no \end, or has another inside it. Give one whole matrix at a time.</source>
        <translation>esta matriz no tiene \end, o tiene otra dentro. Da una matriz entera cada vez.</translation>
    </message>
    <message>
        <source>this matrix stands as a product with the one before it, and nothing is worked out here. Write A = before the matrix, and b = before the right-hand side.</source>
        <translation>esta matriz figura como producto con la anterior, y aquí no se calcula nada. Escribe A = antes de la matriz, y b = antes del término independiente.</translation>
    </message>
    <message>
        <source>%1 is ambiguous, because %2 is also an unknown. Put a * before the unknown, or write the number out.</source>
        <translation>%1 es ambiguo, porque %2 también es una incógnita. Pon un * antes de la incógnita, o escribe el número completo.</translation>
    </message>
    <message>
        <source>%1 is ambiguous among decimal commas: its point may separate thousands. Write it without one.</source>
        <translation>%1 es ambiguo entre comas decimales: su punto puede separar miles. Escríbelo sin él.</translation>
    </message>
    <message>
        <source>the term %1 is not linear. Write each term as a number times one unknown, or each line like x = cos(x).</source>
        <translation>el término %1 no es lineal. Escribe cada término como un número por una incógnita, o cada línea como x = cos(x).</translation>
    </message>
    <message numerus="yes">
        <source>row %1 has %n entr(y|ies), but the first has %2. Give every row the same number.</source>
        <translation>
            <numerusform>la fila %1 tiene %n elemento, pero la primera tiene %2. Pon la misma cantidad en todas las filas.</numerusform>
            <numerusform>la fila %1 tiene %n elementos, pero la primera tiene %2. Pon la misma cantidad en todas las filas.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>column %1 has %n entr(y|ies), but the first has %2. Give every column the same number.</source>
        <translation>
            <numerusform>la columna %1 tiene %n elemento, pero la primera tiene %2. Pon la misma cantidad en todas las columnas.</numerusform>
            <numerusform>la columna %1 tiene %n elementos, pero la primera tiene %2. Pon la misma cantidad en todas las columnas.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the matrix is past the limit of %n unknown(s). Save a large system as Matrix Market.</source>
        <translation>
            <numerusform>la matriz supera el límite de %n incógnita. Guarda un sistema grande como Matrix Market.</numerusform>
            <numerusform>la matriz supera el límite de %n incógnitas. Guarda un sistema grande como Matrix Market.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the file ends after %1 of the %n entr(y|ies) that line %2 promises. It seems cut short: copy it again.</source>
        <translation>
            <numerusform>el archivo termina tras %1 de %n elemento que anuncia la línea %2. Parece cortado: cópialo de nuevo.</numerusform>
            <numerusform>el archivo termina tras %1 de los %n elementos que anuncia la línea %2. Parece cortado: cópialo de nuevo.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>there are more entries than the %n that line %1 promises. Correct that line, or remove these.</source>
        <translation>
            <numerusform>hay más elementos que el único (%n) que anuncia la línea %1. Corrige esa línea, o quita estos.</numerusform>
            <numerusform>hay más elementos que los %n que anuncia la línea %1. Corrige esa línea, o quita estos.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is not a size line. Give the number of rows.</source>
        <translation>%1 no es una línea de tamaños. Da el número de filas.</translation>
    </message>
    <message>
        <source>%1 is not a size line. Give the number of rows, and of entries.</source>
        <translation>%1 no es una línea de tamaños. Da el número de filas y de elementos.</translation>
    </message>
    <message>
        <source>%1 is not a size line. Give the number of rows, and of columns.</source>
        <translation>%1 no es una línea de tamaños. Da el número de filas y de columnas.</translation>
    </message>
    <message>
        <source>%1 is not a size line. Give the number of rows, of columns, and of entries.</source>
        <translation>%1 no es una línea de tamaños. Da el número de filas, de columnas y de elementos.</translation>
    </message>
    <message>
        <source>the file ends before its size line. It seems cut short: copy it again.</source>
        <translation>el archivo termina antes de su línea de tamaños. Parece cortado: cópialo de nuevo.</translation>
    </message>
    <message>
        <source>the matrix is empty. Give at least one row and one column.</source>
        <translation>la matriz está vacía. Da al menos una fila y una columna.</translation>
    </message>
    <message numerus="yes">
        <source>the matrix is past the limit of %n row(s). Use a smaller one.</source>
        <translation>
            <numerusform>la matriz supera el límite de %n fila. Usa una más pequeña.</numerusform>
            <numerusform>la matriz supera el límite de %n filas. Usa una más pequeña.</numerusform>
        </translation>
    </message>
    <message>
        <source>a symmetric matrix must be square. Correct the sizes or the banner.</source>
        <translation>una matriz simétrica debe ser cuadrada. Corrige los tamaños o la cabecera.</translation>
    </message>
    <message numerus="yes">
        <source>the matrix is past the limit of %n entr(y|ies). Use a smaller one.</source>
        <translation>
            <numerusform>la matriz supera el límite de %n elemento. Usa una más pequeña.</numerusform>
            <numerusform>la matriz supera el límite de %n elementos. Usa una más pequeña.</numerusform>
        </translation>
    </message>
    <message>
        <source>the matrix is %1 × %2, but a Matrix Market file holds A alone, which must be square. Give the right-hand side in a file of its own.</source>
        <translation>la matriz es de %1 × %2, pero un archivo Matrix Market contiene solo A, que debe ser cuadrada. Da el término independiente en un archivo aparte.</translation>
    </message>
    <message numerus="yes">
        <source>the matrix is %1 × %1, so %n entr(y|ies) would leave most of its rows empty. Correct the sizes.</source>
        <translation>
            <numerusform>la matriz es de %1 × %1, así que %n elemento dejaría vacías la mayoría de sus filas. Corrige los tamaños.</numerusform>
            <numerusform>la matriz es de %1 × %1, así que %n elementos dejarían vacías la mayoría de sus filas. Corrige los tamaños.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 needs an index from 1 to %2 where it has %3. Rows and columns count from 1.</source>
        <translation>%1 necesita un índice de 1 a %2 donde tiene %3. Las filas y las columnas se cuentan desde 1.</translation>
    </message>
    <message>
        <source>%1 lacks a finite value. Write one with a decimal point, such as -1.5e3.</source>
        <translation>a %1 le falta un valor finito. Escribe uno con punto decimal, como -1.5e3.</translation>
    </message>
    <message>
        <source>%1 is more than the banner allows in an entry. Put one entry on a line, or correct the banner.</source>
        <translation>%1 es más de lo que la cabecera permite en un elemento. Pon un elemento por línea, o corrige la cabecera.</translation>
    </message>
    <message>
        <source>a skew-symmetric matrix has only zeros on its diagonal. Remove this entry, or correct the banner.</source>
        <translation>una matriz antisimétrica solo tiene ceros en su diagonal. Quita este elemento, o corrige la cabecera.</translation>
    </message>
    <message>
        <source>the banner promises one triangle, but both are listed, and row %1, column %2 would count twice. Remove one triangle, or write general.</source>
        <comment>general is a keyword of the file</comment>
        <translation>la cabecera anuncia un triángulo, pero figuran ambos, y la fila %1, columna %2 contaría dos veces. Quita un triángulo, o escribe general.</translation>
    </message>
    <message>
        <source>Duplicate entries were summed, the first at row %1, column %2.</source>
        <translation>Se sumaron los elementos duplicados, el primero en la fila %1, columna %2.</translation>
    </message>
    <message>
        <source>the matrix is complex, and only real systems are solved. Write it as a real system of twice the size, [Re −Im; Im Re].</source>
        <translation>la matriz es compleja, y solo se resuelven sistemas reales. Escríbela como un sistema real del doble de tamaño, [Re −Im; Im Re].</translation>
    </message>
    <message>
        <source>%1 has no meaning in a banner. A usual one is %2</source>
        <translation>%1 no significa nada en una cabecera. Una habitual es %2</translation>
    </message>
    <message>
        <source>the banner must say coordinate, or array with real or integer. A usual one is %1</source>
        <comment>coordinate, array, real and integer are keywords of the file</comment>
        <translation>la cabecera debe decir coordinate, o array con real o integer. Una habitual es %1</translation>
    </message>
    <message>
        <source>the banner names no symmetry, so the matrix is taken as general.</source>
        <translation>la cabecera no indica simetría, así que la matriz se toma como general.</translation>
    </message>
    <message>
        <source>a pattern file holds no values, so every listed entry is taken as 1.</source>
        <translation>un archivo pattern no contiene valores, así que cada elemento que figura se toma como 1.</translation>
    </message>
    <message>
        <source>this looks like Matrix Market without its banner. Add a first line such as %1 or, if it is a table, put commas between its cells.</source>
        <translation>esto parece Matrix Market sin su cabecera. Añade una primera línea como %1 o, si es una tabla, pon comas entre sus celdas.</translation>
    </message>
    <message>
        <source>this could be the start, and so could line %1. Keep one system, and name its parts A and b.</source>
        <translation>esto podría ser el valor inicial, y la línea %1 también. Deja un solo sistema, y llama A y b a sus partes.</translation>
    </message>
    <message>
        <source>this could be A, and so could line %1. Keep one system, and name its parts A and b.</source>
        <translation>esto podría ser A, y la línea %1 también. Deja un solo sistema, y llama A y b a sus partes.</translation>
    </message>
    <message>
        <source>this could be b, and so could line %1. Keep one system, and name its parts A and b.</source>
        <translation>esto podría ser b, y la línea %1 también. Deja un solo sistema, y llama A y b a sus partes.</translation>
    </message>
    <message>
        <source>No matrix of numbers is found. Write one such as A = [4 1; 1 3] and b = [5; 4].</source>
        <translation>No se encuentra ninguna matriz de números. Escribe una como A = [4 1; 1 3] y b = [5; 4].</translation>
    </message>
    <message>
        <source>this is a vector, and there is no matrix. Separate the rows of A by semicolons.</source>
        <translation>esto es un vector, y no hay matriz. Separa las filas de A con punto y coma.</translation>
    </message>
    <message>
        <source>%1 is taken as the right-hand side.</source>
        <translation>%1 se toma como el término independiente.</translation>
    </message>
    <message>
        <source>this is a matrix, but a right-hand side is one row or one column.</source>
        <translation>esto es una matriz, pero un término independiente es una fila o una columna.</translation>
    </message>
    <message>
        <source>this is taken as the start, and not as an equation.</source>
        <translation>esto se toma como el valor inicial, y no como una ecuación.</translation>
    </message>
    <message>
        <source>this row counts the columns, but is read as an equation. If it is a header, remove it.</source>
        <translation>esta fila numera las columnas, pero se lee como una ecuación. Si es un encabezado, quítala.</translation>
    </message>
    <message>
        <source>this row counts the columns, and is taken as a header.</source>
        <translation>esta fila numera las columnas, y se toma como encabezado.</translation>
    </message>
    <message>
        <source>the numbers below the matrix are taken as b.</source>
        <translation>los números bajo la matriz se toman como b.</translation>
    </message>
    <message>
        <source>%1 is too short for an equation, and is skipped.</source>
        <translation>%1 es demasiado corto para una ecuación, y se omite.</translation>
    </message>
    <message>
        <source>these rows seem to list a row, a column and a value each. Add the two first lines of a Matrix Market file, or write the matrix out.</source>
        <translation>cada una de estas filas parece dar una fila, una columna y un valor. Añade las dos primeras líneas de un archivo Matrix Market, o escribe la matriz completa.</translation>
    </message>
    <message numerus="yes">
        <source>The separate right-hand side, from line %1 of its file, is %2 × %3, but there (is|are) %n equation(s). Give one row or one column of %n number(s).</source>
        <comment>the shape is rows × columns</comment>
        <translation>
            <numerusform>El término independiente aparte, desde la línea %1 de su archivo, es de %2 × %3, pero hay %n ecuación. Da una fila o una columna de %n número.</numerusform>
            <numerusform>El término independiente aparte, desde la línea %1 de su archivo, es de %2 × %3, pero hay %n ecuaciones. Da una fila o una columna de %n números.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the right-hand side is %1 × %2, but there (is|are) %n equation(s). Give one row or one column of %n number(s).</source>
        <comment>the shape is rows × columns</comment>
        <translation>
            <numerusform>el término independiente es de %1 × %2, pero hay %n ecuación. Da una fila o una columna de %n número.</numerusform>
            <numerusform>el término independiente es de %1 × %2, pero hay %n ecuaciones. Da una fila o una columna de %n números.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the start x0 is %1 × %2, but there (is|are) %n equation(s). Give one row or one column of %n number(s).</source>
        <comment>the shape is rows × columns</comment>
        <translation>
            <numerusform>el valor inicial x0 es de %1 × %2, pero hay %n ecuación. Da una fila o una columna de %n número.</numerusform>
            <numerusform>el valor inicial x0 es de %1 × %2, pero hay %n ecuaciones. Da una fila o una columna de %n números.</numerusform>
        </translation>
    </message>
    <message>
        <source>The numbers of row %1 add up to more than 1.8e308, the limit of a double. Scale that equation down.</source>
        <translation>Los números de la fila %1 suman más de 1.8e308, el límite de la precisión doble. Reduce la escala de esa ecuación.</translation>
    </message>
    <message>
        <source>A is %1 × %2, but must be square. Give one equation for each unknown.</source>
        <comment>the shape is rows × columns</comment>
        <translation>A es de %1 × %2, pero debe ser cuadrada. Da una ecuación por incógnita.</translation>
    </message>
    <message>
        <source>the numbers that start here make a matrix of %1 × %2, which is no system. For the terms of a sequence, use --as sequence, or paste them into the window.</source>
        <translation>los números que empiezan aquí forman una matriz de %1 × %2, que no es un sistema. Para los términos de una sucesión, usa --as sequence, o pégalos en la ventana.</translation>
    </message>
    <message numerus="yes">
        <source>the numbers that start here make a matrix of %1 × %2, but a system of %n equation(s) needs a square A, or %1 × %3 for [A | b]. Look for a missing or extra row. A plate is marked by a ? for each unknown temperature.</source>
        <comment>the shapes are rows × columns</comment>
        <translation>
            <numerusform>los números que empiezan aquí forman una matriz de %1 × %2, pero un sistema de %n ecuación necesita una A cuadrada, o %1 × %3 para [A | b]. Busca si falta o sobra una fila. Una placa se marca con un ? por cada temperatura desconocida.</numerusform>
            <numerusform>los números que empiezan aquí forman una matriz de %1 × %2, pero un sistema de %n ecuaciones necesita una A cuadrada, o %1 × %3 para [A | b]. Busca si falta o sobra una fila. Una placa se marca con un ? por cada temperatura desconocida.</numerusform>
        </translation>
    </message>
    <message>
        <source>A is transposed: its rows are the columns of the text.</source>
        <translation>A se traspone: sus filas son las columnas del texto.</translation>
    </message>
    <message>
        <source>The system has a right-hand side of its own, which the separate one replaces.</source>
        <translation>El sistema tiene su propio término independiente, que se sustituye por el dado aparte.</translation>
    </message>
    <message>
        <source>An eigenproblem has no right-hand side, so b is left out.</source>
        <translation>Un problema de valores propios no tiene término independiente, así que se omite b.</translation>
    </message>
    <message>
        <source>The matrix is square and has no right-hand side, so b = A·1 is used: every unknown of the solution is 1.</source>
        <translation>La matriz es cuadrada y no tiene término independiente, así que se usa b = A·1: todas las incógnitas de la solución valen 1.</translation>
    </message>
    <message>
        <source>the coordinates around this plate are not evenly spaced, as its nodes must be. Correct them, or remove them.</source>
        <translation>las coordenadas que rodean esta placa no están equiespaciadas, como deben estarlo sus nodos. Corrígelas o quítalas.</translation>
    </message>
    <message>
        <source>this row is taken as the nodes&apos; coordinates, in centimetres.</source>
        <translation>esta fila se toma como las coordenadas de los nodos, en centímetros.</translation>
    </message>
    <message>
        <source>Column %1 is taken as the nodes&apos; coordinates, in centimetres.</source>
        <translation>La columna %1 se toma como las coordenadas de los nodos, en centímetros.</translation>
    </message>
    <message>
        <source>Column %1 is taken as labels for the rows.</source>
        <translation>La columna %1 se toma como etiquetas de las filas.</translation>
    </message>
    <message>
        <source>the empty column at the rim is ambiguous: it may be unknown nodes or only padding. Put a ? in it, or delete it.</source>
        <translation>la columna vacía del borde es ambigua: pueden ser nodos incógnita o solo relleno. Pon un ? en ella, o elimínala.</translation>
    </message>
    <message>
        <source>the empty row at the rim is ambiguous: it may be unknown nodes or only padding. Put a ? in it, or delete it.</source>
        <translation>la fila vacía del borde es ambigua: pueden ser nodos incógnita o solo relleno. Pon un ? en ella, o elimínala.</translation>
    </message>
    <message>
        <source>Empty rows and columns around the grid were skipped. To make them nodes, fill them with ?.</source>
        <translation>Se omitieron las filas y columnas vacías que rodean la malla. Para que sean nodos, rellénalas con ?.</translation>
    </message>
    <message>
        <source>the unknown node in column %1 touches no cell of material, so it has no link to any held temperature. Mark it x, or widen the plate there to two nodes.</source>
        <translation>el nodo incógnita de la columna %1 no toca ninguna celda de material, así que no está conectado a ninguna temperatura fija. Márcalo con x, o ensancha ahí la placa a dos nodos.</translation>
    </message>
    <message>
        <source>a ? makes this a plate, of %1 × %2 nodes. Give at least 2 a side, and at most the limit of %3.</source>
        <translation>un ? hace de esto una placa, de %1 × %2 nodos. Da al menos 2 por lado, y como máximo el límite de %3.</translation>
    </message>
    <message>
        <source>this row of empty cells is read as unknown nodes. If it is a gap, delete it.</source>
        <translation>esta fila de celdas vacías se lee como nodos incógnita. Si es una separación, elimínala.</translation>
    </message>
    <message>
        <source>this is taken as the start, with 0 for the unknowns that it leaves out.</source>
        <translation>esto se toma como el valor inicial, con 0 para las incógnitas que omite.</translation>
    </message>
    <message>
        <source>this row would be b, but the table has a column for b. Look for an extra row.</source>
        <translation>esta fila sería b, pero la tabla tiene una columna para b. Busca si sobra una fila.</translation>
    </message>
    <message>
        <source>%1 is taken as the names of the columns.</source>
        <translation>%1 se toma como los nombres de las columnas.</translation>
    </message>
    <message>
        <source>Column %1 holds only text, and was skipped.</source>
        <translation>La columna %1 solo contiene texto, y se omitió.</translation>
    </message>
    <message>
        <source>Empty columns between the numbers were skipped.</source>
        <translation>Se omitieron las columnas vacías entre los números.</translation>
    </message>
    <message>
        <source>Column %1 only numbers the rows, and was skipped.</source>
        <translation>La columna %1 solo numera las filas, y se omitió.</translation>
    </message>
    <message>
        <source>The first column counts the rows, but is read as coefficients. If it only numbers the equations, remove it.</source>
        <translation>La primera columna numera las filas, pero se lee como coeficientes. Si solo numera las ecuaciones, quítala.</translation>
    </message>
    <message>
        <source>Column %1 is taken as the right-hand side, by its heading.</source>
        <translation>La columna %1 se toma como el término independiente, por su encabezado.</translation>
    </message>
    <message>
        <source>%1 is read as negative, as accountants write it.</source>
        <translation>%1 se lee como negativo, como se escribe en contabilidad.</translation>
    </message>
    <message>
        <source>several columns follow the bar. Keep one right-hand side.</source>
        <translation>hay varias columnas tras la barra. Deja un solo término independiente.</translation>
    </message>
    <message>
        <source>The header does not give each unknown a name of its own, so they are x1, x2, ….</source>
        <translation>El encabezado no da a cada incógnita un nombre propio, así que son x1, x2, ….</translation>
    </message>
    <message>
        <source>The table is empty. Give one row of numbers for each equation.</source>
        <translation>La tabla está vacía. Da una fila de números por ecuación.</translation>
    </message>
    <message>
        <source>no row of numbers is found in %1 or after it. Give a table, a matrix in brackets, equations, or a Matrix Market file.</source>
        <translation>no se encuentra ninguna fila de números en %1 ni después. Da una tabla, una matriz entre corchetes, ecuaciones o un archivo Matrix Market.</translation>
    </message>
    <message>
        <source>%1 stands among the rows of numbers. Remove it, or start the line with # to make it a comment.</source>
        <translation>%1 está entre las filas de números. Quítalo, o empieza la línea con # para que sea un comentario.</translation>
    </message>
    <message numerus="yes">
        <source>this row has %n cell(s), but line %1 has %2. Give every row the same number; with decimal commas, put semicolons between the cells.</source>
        <translation>
            <numerusform>esta fila tiene %n celda, pero la línea %1 tiene %2. Pon la misma cantidad en todas las filas; con comas decimales, separa las celdas con punto y coma.</numerusform>
            <numerusform>esta fila tiene %n celdas, pero la línea %1 tiene %2. Pon la misma cantidad en todas las filas; con comas decimales, separa las celdas con punto y coma.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>this row has %n cell(s), but line %1 has %2. Give every row the same number.</source>
        <translation>
            <numerusform>esta fila tiene %n celda, pero la línea %1 tiene %2. Pon la misma cantidad en todas las filas.</numerusform>
            <numerusform>esta fila tiene %n celdas, pero la línea %1 tiene %2. Pon la misma cantidad en todas las filas.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is read with a decimal comma, though %2 has a decimal point.</source>
        <translation>%1 se lee con coma decimal, aunque %2 tiene punto decimal.</translation>
    </message>
    <message>
        <source>%1 is read as %2.</source>
        <translation>%1 se lee como %2.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: its mark may separate thousands or decimals. Remove thousands separators, or write a fourth decimal.</source>
        <translation>%1 es ambiguo: su separador puede ser de miles o de decimales. Quita los separadores de miles, o escribe un cuarto decimal.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <comment>%2 is a whole sentence</comment>
        <translation>Línea %1: %2</translation>
    </message>
    <message>
        <source>f is taken as the g of x = g(x). To solve f(x) = 0, first rearrange it into that form.</source>
        <translation>f se toma como la g de x = g(x). Para resolver f(x) = 0, reescríbela antes en esa forma.</translation>
    </message>
    <message>
        <source>Each line holds several numbers. The terms are taken from number %1 on each, the first that is no counter.</source>
        <translation>Cada línea contiene varios números. Los términos se toman del número %1 de cada una, el primero que no es un contador.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: it may be an index and a value, or have a decimal comma. Give one column, with decimal points.</source>
        <translation>%1 es ambiguo: puede ser un índice y un valor, o tener coma decimal. Da una sola columna, con puntos decimales.</translation>
    </message>
    <message>
        <source>skipped %1.</source>
        <translation>se omitió %1.</translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n more line(s) of text.</source>
        <translation>
            <numerusform>Se omitió %n línea más de texto.</numerusform>
            <numerusform>Se omitieron %n líneas más de texto.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 term(s)</source>
        <translation>
            <numerusform>%1 término</numerusform>
            <numerusform>%1 términos</numerusform>
        </translation>
    </message>
    <message>
        <source>There is no language “%1”. Choose one of %2.</source>
        <translation>No existe el idioma «%1». Elige uno de estos: %2.</translation>
    </message>
    <message numerus="yes">
        <source>This was read as %n equation(s).</source>
        <translation>
            <numerusform>Se leyó como %n ecuación.</numerusform>
            <numerusform>Se leyó como %n ecuaciones.</numerusform>
        </translation>
    </message>
    <message>
        <source>The start is (%1).</source>
        <translation>El valor inicial es (%1).</translation>
    </message>
    <message>
        <source>This was read as a plate of %1 × %2 nodes, %3 × %4 cm.</source>
        <translation>Se leyó como una placa de %1 × %2 nodos, %3 × %4 cm.</translation>
    </message>
    <message numerus="yes">
        <source>This was read as an iteration of %n unknown(s).</source>
        <translation>
            <numerusform>Se leyó como una iteración de %n incógnita.</numerusform>
            <numerusform>Se leyó como una iteración de %n incógnitas.</numerusform>
        </translation>
    </message>
    <message>
        <source>This was read as a sequence.</source>
        <translation>Se leyó como una sucesión.</translation>
    </message>
    <message numerus="yes">
        <source>This was read as a sequence of %n term(s).</source>
        <translation>
            <numerusform>Se leyó como una sucesión de %n término.</numerusform>
            <numerusform>Se leyó como una sucesión de %n términos.</numerusform>
        </translation>
    </message>
    <message>
        <source>This was read as the eigenproblem of a matrix of %1 × %1.</source>
        <translation>Se leyó como el problema de valores propios de una matriz de %1 × %1.</translation>
    </message>
    <message numerus="yes">
        <source>%1 sweep(s)</source>
        <translation>
            <numerusform>%1 iteración</numerusform>
            <numerusform>%1 iteraciones</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 step(s)</source>
        <translation>
            <numerusform>%1 paso</numerusform>
            <numerusform>%1 pasos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Solved in %1, with %2 restart(s) from order %3.</source>
        <translation>
            <numerusform>Resuelto en %1, con %2 reinicio desde el orden %3.</numerusform>
            <numerusform>Resuelto en %1, con %2 reinicios desde el orden %3.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Every unknown is right to %n digit(s).</source>
        <translation>
            <numerusform>Cada incógnita tiene %n cifra correcta.</numerusform>
            <numerusform>Cada incógnita tiene %n cifras correctas.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The largest unknown is right to %n digit(s), and smaller ones may have fewer.</source>
        <translation>
            <numerusform>La incógnita mayor tiene %n cifra correcta, y las menores pueden tener menos.</numerusform>
            <numerusform>La incógnita mayor tiene %n cifras correctas, y las menores pueden tener menos.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The grid&apos;s equations are solved to %n digit(s).</source>
        <translation>
            <numerusform>Las ecuaciones de la malla están resueltas con %n cifra.</numerusform>
            <numerusform>Las ecuaciones de la malla están resueltas con %n cifras.</numerusform>
        </translation>
    </message>
    <message>
        <source>Row %1, column %2 holds no number. Mend it, or save the unfinished work as an .aitken document.</source>
        <translation>La fila %1, columna %2 no contiene un número. Corrígela, o guarda el trabajo inacabado como documento .aitken.</translation>
    </message>
    <message numerus="yes">
        <source>The system has %n unknown(s), and the limit for a table is %1. Write it as .mtx or .aitken instead.</source>
        <translation>
            <numerusform>El sistema tiene %n incógnita, y el límite para una tabla es %1. Escríbelo como .mtx o .aitken.</numerusform>
            <numerusform>El sistema tiene %n incógnitas, y el límite para una tabla es %1. Escríbelo como .mtx o .aitken.</numerusform>
        </translation>
    </message>
    <message>
        <source>This workbook or archive is damaged, cut short or locked by a password. Save it again, or copy and paste its cells.</source>
        <translation>Este libro o archivo comprimido está dañado, cortado o protegido con contraseña. Guárdalo de nuevo, o copia y pega sus celdas.</translation>
    </message>
    <message>
        <source>Unpacked, the workbook is past the limit of %1 MB. Save the sheet as CSV.</source>
        <translation>Descomprimido, el libro supera el límite de %1 MB. Guarda la hoja como CSV.</translation>
    </message>
    <message>
        <source>This is a zip archive, or a document that is no .xlsx or .ods workbook. Unpack it and open the file inside, or copy and paste the numbers.</source>
        <translation>Es un archivo zip, o un documento que no es un libro .xlsx ni .ods. Descomprímelo y abre el archivo que contiene, o copia y pega los números.</translation>
    </message>
    <message>
        <source>Every sheet of this workbook is empty.</source>
        <translation>Todas las hojas de este libro están vacías.</translation>
    </message>
    <message>
        <source>Cell %1 holds a formula whose value is not stored. Open the workbook in a spreadsheet, and save it again.</source>
        <translation>La celda %1 contiene una fórmula cuyo valor no está guardado. Abre el libro en un programa de hojas de cálculo y guárdalo de nuevo.</translation>
    </message>
    <message numerus="yes">
        <source>Row %1 begins with %2. With %n unknown(s), an extra first column must number the sweeps in order, from 0 or 1.</source>
        <translation>
            <numerusform>La fila %1 empieza por %2. Con %n incógnita, una primera columna adicional debe numerar las iteraciones en orden, desde 0 o 1.</numerusform>
            <numerusform>La fila %1 empieza por %2. Con %n incógnitas, una primera columna adicional debe numerar las iteraciones en orden, desde 0 o 1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There are more than %n row(s). Paste fewer sweeps.</source>
        <translation>
            <numerusform>Hay más de %n fila. Pega menos iteraciones.</numerusform>
            <numerusform>Hay más de %n filas. Pega menos iteraciones.</numerusform>
        </translation>
    </message>
    <message>
        <source>Row %1, entry %2: %3 is not a number. Write one such as -2.5, 1e-3 or 1/3.</source>
        <translation>Fila %1, valor %2: %3 no es un número. Escribe uno como -2.5, 1e-3 o 1/3.</translation>
    </message>
    <message numerus="yes">
        <source>Row %1 has %n number(s), but needs %2, one for each unknown. Write one sweep to a row.</source>
        <translation>
            <numerusform>La fila %1 tiene %n número, pero necesita %2, uno por incógnita. Escribe una iteración por fila.</numerusform>
            <numerusform>La fila %1 tiene %n números, pero necesita %2, uno por incógnita. Escribe una iteración por fila.</numerusform>
        </translation>
    </message>
    <message>
        <source>Multigrid computes in double precision only.</source>
        <translation>Multimalla solo calcula en precisión doble.</translation>
    </message>
    <message>
        <source>The formula is longer than the limit of %1 characters.</source>
        <translation>La fórmula supera el límite de %1 caracteres.</translation>
    </message>
    <message>
        <source>The left side must be one name, as in x = cos(x) or s(n) = 1/n.</source>
        <translation>El lado izquierdo debe ser un solo nombre, como en x = cos(x) o s(n) = 1/n.</translation>
    </message>
    <message>
        <source>%1 is given a second time.</source>
        <translation>%1 se da por segunda vez.</translation>
    </message>
    <message>
        <source>The formula for %1 has no value.</source>
        <translation>La fórmula de %1 no tiene valor.</translation>
    </message>
    <message>
        <source>A negative power of “%1” can be read in two ways. Name the inverse function, such as asin, or divide.</source>
        <translation>Una potencia negativa de «%1» se puede leer de dos maneras. Nombra la función inversa, como asin, o divide.</translation>
    </message>
    <message>
        <source>Put brackets round what “%1” applies to.</source>
        <translation>Pon entre paréntesis aquello a lo que se aplica «%1».</translation>
    </message>
    <message>
        <source>“%1” takes two values, with a comma between them.</source>
        <translation>«%1» toma dos valores, separados por una coma.</translation>
    </message>
    <message>
        <source>The formula is nested more than %1 deep.</source>
        <translation>La fórmula tiene más de %1 niveles de anidamiento.</translation>
    </message>
    <message>
        <source>The formula lacks a “%1”.</source>
        <translation>A la fórmula le falta un «%1».</translation>
    </message>
    <message>
        <source>A bracket is not closed.</source>
        <translation>Hay un paréntesis sin cerrar.</translation>
    </message>
    <message>
        <source>The formula is unfinished.</source>
        <translation>La fórmula está incompleta.</translation>
    </message>
    <message>
        <source>An operator such as * is missing before “%1”.</source>
        <translation>Falta un operador como * antes de «%1».</translation>
    </message>
    <message>
        <source>A comma is out of place. Write decimals with a point.</source>
        <translation>Hay una coma fuera de lugar. Escribe los decimales con punto.</translation>
    </message>
    <message>
        <source>Write the formula alone, without “=”. To compare, use “==”.</source>
        <translation>Escribe solo la fórmula, sin «=». Para comparar, usa «==».</translation>
    </message>
    <message>
        <source>“%1” is out of place.</source>
        <translation>«%1» está fuera de lugar.</translation>
    </message>
    <message>
        <source>“%1” is not known. Use %2 and functions such as sin.</source>
        <translation>No se conoce «%1». Usa %2 y funciones como sin.</translation>
    </message>
    <message>
        <source>“%1” is not a number that can be computed with.</source>
        <translation>«%1» no es un número con el que se pueda calcular.</translation>
    </message>
    <message>
        <source>This needs a system of equations or a plate, and the problem is neither.</source>
        <translation>Esto necesita un sistema de ecuaciones o una placa, y el problema no es ninguna de las dos cosas.</translation>
    </message>
    <message>
        <source>%1 is convective, so its film coefficient must be above zero.</source>
        <translation>%1 tiene convección, así que su coeficiente de película debe ser mayor que cero.</translation>
    </message>
    <message>
        <source>%1 has the wrong number of points for its kind.</source>
        <translation>%1 tiene un número de puntos incorrecto para su tipo.</translation>
    </message>
    <message>
        <source>%1 has a position or a width that is out of range.</source>
        <translation>%1 tiene una posición o un ancho fuera de rango.</translation>
    </message>
    <message>
        <source>%1 needs a conductivity above zero.</source>
        <translation>%1 necesita una conductividad mayor que cero.</translation>
    </message>
    <message>
        <source>Nodes held in the file</source>
        <translation>Nodos fijos en el archivo</translation>
    </message>
    <message>
        <source>Shape %1</source>
        <translation>Forma %1</translation>
    </message>
    <message>
        <source>The plate&apos;s width and height must lie between 1e-6 and 1e9.</source>
        <translation>El ancho y el alto de la placa deben estar entre 1e-6 y 1e9.</translation>
    </message>
    <message>
        <source>A plate needs at least 2 nodes across and 2 up.</source>
        <translation>Una placa necesita al menos 2 nodos a lo ancho y 2 a lo alto.</translation>
    </message>
    <message>
        <source>The grid would have %1 × %2 nodes, and the limit is %3 a side. Use fewer nodes across.</source>
        <translation>La malla tendría %1 × %2 nodos, y el límite es %3 por lado. Usa menos nodos a lo ancho.</translation>
    </message>
    <message>
        <source>The plate&apos;s conductivity must be above zero.</source>
        <translation>La conductividad de la placa debe ser mayor que cero.</translation>
    </message>
    <message>
        <source>Every node is held or cut away, so nothing is left to solve. Erase something, or use a finer grid.</source>
        <translation>Todos los nodos son fijos o están recortados, así que no queda nada que resolver. Borra algo, o usa una malla más fina.</translation>
    </message>
    <message>
        <source>The plate&apos;s values, sources or conductivities are too large to compute with.</source>
        <translation>Los valores, las fuentes o las conductividades de la placa son demasiado grandes para calcular.</translation>
    </message>
    <message>
        <source>%1, formula “%2”: %3</source>
        <translation>%1, fórmula «%2»: %3</translation>
    </message>
    <message>
        <source>It has no value at x = %1, y = %2.</source>
        <translation>No tiene valor en x = %1, y = %2.</translation>
    </message>
    <message>
        <source>Exact solution</source>
        <translation>Solución exacta</translation>
    </message>
    <message>
        <source>The piece of plate at x = %1 to %2, y = %3 to %4 has no unique solution: nothing fixes its temperature. Hold a temperature on it, or make one of its edges convective.</source>
        <translation>El trozo de placa en x = %1 a %2, y = %3 a %4 no tiene solución única: nada determina su temperatura. Fija una temperatura en él, o haz convectivo uno de sus bordes.</translation>
    </message>
    <message>
        <source>The piece of plate at x = %1 to %2, y = %3 to %4 has no unique solution: nothing fixes its level. Hold a value on it, or on one of its edges.</source>
        <translation>El trozo de placa en x = %1 a %2, y = %3 a %4 no tiene solución única: nada determina su nivel. Fija un valor en él, o en uno de sus bordes.</translation>
    </message>
    <message>
        <source>%1 If it only seems cut off, use more nodes.</source>
        <translation>%1 Si solo parece estar separado, usa más nodos.</translation>
    </message>
    <message numerus="yes">
        <source>The start has %n value(s), but the number of unknowns is %1. Give one value, or one for each.</source>
        <translation>
            <numerusform>El valor inicial tiene %n componente, pero el número de incógnitas es %1. Da un valor, o uno para cada una.</numerusform>
            <numerusform>El valor inicial tiene %n componentes, pero el número de incógnitas es %1. Da un valor, o uno para cada una.</numerusform>
        </translation>
    </message>
    <message>
        <source>Row %1, column %2</source>
        <translation>Fila %1, columna %2</translation>
    </message>
    <message>
        <source>Row %1, %2</source>
        <translation>Fila %1, %2</translation>
    </message>
    <message>
        <source>%1 holds no number. Type a number such as -2.5, 1e-3 or 1/3.</source>
        <translation>%1 no contiene un número. Escribe un número como -2.5, 1e-3 o 1/3.</translation>
    </message>
    <message>
        <source>An unknown needs a name.</source>
        <translation>Una incógnita necesita un nombre.</translation>
    </message>
    <message>
        <source>Another unknown is called “%1” already.</source>
        <translation>Ya hay otra incógnita llamada «%1».</translation>
    </message>
    <message>
        <source>The text is past the limit of %1 lines.</source>
        <translation>El texto supera el límite de %1 líneas.</translation>
    </message>
    <message>
        <source>There is no formula. Type one such as x = cos(x).</source>
        <translation>No hay ninguna fórmula. Escribe una como x = cos(x).</translation>
    </message>
    <message>
        <source>No function gives the next %1. Add a line for it.</source>
        <translation>Ninguna función da el siguiente valor de %1. Añade una línea para ello.</translation>
    </message>
    <message>
        <source>The formula reaches back more than one step. Keep the earlier %1 in an unknown of its own.</source>
        <translation>La fórmula retrocede más de un paso. Guarda el valor anterior de %1 en una incógnita propia.</translation>
    </message>
    <message>
        <source>The formula uses a value of %1 that has not been computed yet.</source>
        <translation>La fórmula usa un valor de %1 que aún no se ha calculado.</translation>
    </message>
    <message>
        <source>The formulas use old values of the lines above them, as Jacobi does, and new ones, as Gauss-Seidel does. Keep to one or the other.</source>
        <translation>Las fórmulas usan valores anteriores de las líneas de arriba, como Jacobi, y también nuevos, como Gauss-Seidel. Usa solo unos u otros.</translation>
    </message>
    <message>
        <source>An iteration can have up to %1 unknowns.</source>
        <translation>Una iteración puede tener hasta %1 incógnitas.</translation>
    </message>
    <message>
        <source>The start has a box of its own. Give it there, and leave this line out.</source>
        <translation>El valor inicial tiene su propia casilla. Escríbelo ahí y quita esta línea.</translation>
    </message>
    <message>
        <source>This is neither a list of numbers nor a formula such as s(n) = 1/n.</source>
        <translation>Esto no es ni una lista de números ni una fórmula como s(n) = 1/n.</translation>
    </message>
    <message>
        <source>A term that comes from the one before it is an iteration. For a sequence, give a formula in n alone.</source>
        <translation>Un término que sale del anterior es una iteración. Para una sucesión, da una fórmula solo en n.</translation>
    </message>
    <message>
        <source>Write the terms like s(n) = 1/n, or a series like sum(n) = 1/n^2.</source>
        <translation>Escribe los términos como s(n) = 1/n, o una serie como sum(n) = 1/n^2.</translation>
    </message>
    <message>
        <source>There is more than one sequence. Keep one formula, or one list of numbers.</source>
        <translation>Hay más de una sucesión. Deja una sola fórmula, o una sola lista de números.</translation>
    </message>
    <message>
        <source>There is no sequence. Type one such as s(n) = cos(1/n), or paste a column of numbers.</source>
        <translation>No hay ninguna sucesión. Escribe una como s(n) = cos(1/n), o pega una columna de números.</translation>
    </message>
    <message>
        <source>The first %1 must be a whole number, of at most nine digits.</source>
        <translation>El primer %1 debe ser un número entero, de nueve cifras como máximo.</translation>
    </message>
    <message>
        <source>The formula has no value at %1 = %2. To begin later, add a line such as %1 = %3.</source>
        <translation>La fórmula no tiene valor en %1 = %2. Para empezar más tarde, añade una línea como %1 = %3.</translation>
    </message>
    <message>
        <source>Deflation of order %1 needs that many eigenvalues, and only %2 could be found here. Lower the order, or use Aitken.</source>
        <translation>La deflación de orden %1 necesita otros tantos valores propios, y aquí el número de los hallados es solo %2. Baja el orden, o usa Aitken.</translation>
    </message>
    <message>
        <source>Deflation cannot remove an eigenvalue of 1: the matrix is singular.</source>
        <translation>La deflación no puede eliminar un valor propio igual a 1: la matriz es singular.</translation>
    </message>
    <message>
        <source>Chebyshev needs bounds on the eigenvalues with lower ≤ upper &lt; 1, and these are %1 and %2.</source>
        <translation>Chebyshev necesita cotas de los valores propios con inferior ≤ superior &lt; 1, y estas son %1 y %2.</translation>
    </message>
    <message>
        <source>Chebyshev needs bounds on the eigenvalues with lower ≤ upper &lt; 1, and these are %1 and %2. Anderson needs no bounds.</source>
        <translation>Chebyshev necesita cotas de los valores propios con inferior ≤ superior &lt; 1, y estas son %1 y %2. Anderson no necesita cotas.</translation>
    </message>
    <message>
        <source>ω is %1, but must be above 0 and at most 2.</source>
        <translation>ω es %1, pero debe ser mayor que 0 y como máximo 2.</translation>
    </message>
    <message>
        <source>The shift must be a number.</source>
        <translation>El desplazamiento debe ser un número.</translation>
    </message>
    <message>
        <source>The tolerance and the sweeps to skip cannot be negative.</source>
        <translation>La tolerancia y las iteraciones que se omiten no pueden ser negativas.</translation>
    </message>
    <message>
        <source>The stride must be from 1 to %1.</source>
        <translation>El salto debe estar entre 1 y %1.</translation>
    </message>
    <message>
        <source>The order is %1, but %2 takes 0 to %3.</source>
        <translation>El orden es %1, pero %2 admite de 0 a %3.</translation>
    </message>
    <message>
        <source>Order %1 would need more than 8 GB on %2 unknowns. Choose a lower order.</source>
        <translation>El orden %1 necesitaría más de 8 GB con %2 incógnitas. Elige un orden menor.</translation>
    </message>
    <message>
        <source>%1 runs in double precision only.</source>
        <translation>%1 solo funciona en precisión doble.</translation>
    </message>
    <message>
        <source>100 digits are for up to %1 unknowns, and this problem has %2. Choose double precision.</source>
        <translation>Las 100 cifras son para hasta %1 incógnitas, y este problema tiene %2. Elige precisión doble.</translation>
    </message>
    <message>
        <source>The start of %1 is too large for single precision, which ends near 3×10³⁸. Choose double precision, or a smaller start.</source>
        <translation>El valor inicial de %1 es demasiado grande para la precisión simple, que acaba cerca de 3×10³⁸. Elige precisión doble, o un valor inicial menor.</translation>
    </message>
    <message>
        <source>The start holds no number for %1. Give it one.</source>
        <translation>El valor inicial no tiene un número para %1. Dale uno.</translation>
    </message>
    <message>
        <source>The numbers are too large: the residual overflows before the first sweep. Scale the equations or the start down.</source>
        <translation>Los números son demasiado grandes: el residuo se desborda antes de la primera iteración. Reduce la escala de las ecuaciones o del valor inicial.</translation>
    </message>
    <message>
        <source>Known sequences are for a sequence or a series. Aitken works on any problem.</source>
        <translation>Las sucesiones conocidas son para una sucesión o una serie. Aitken funciona con cualquier problema.</translation>
    </message>
    <message>
        <source>The terms of a sequence are given, so they can only be watched, and %1 with these settings would change them. Let Aitken, Shanks or known sequences watch.</source>
        <translation>Los términos de una sucesión vienen dados, así que solo se pueden observar, y %1 con estos ajustes los cambiaría. Usa Aitken, Shanks o sucesiones conocidas para observar.</translation>
    </message>
    <message>
        <source>%1 needs eigenvalues, and a sequence has none. Use known sequences such as 0.5^n.</source>
        <translation>%1 necesita valores propios, y una sucesión no los tiene. Usa sucesiones conocidas como 0.5^n.</translation>
    </message>
    <message>
        <source>%1 is for linear systems only. Anderson works on any iteration.</source>
        <translation>%1 es solo para sistemas lineales. Anderson funciona con cualquier iteración.</translation>
    </message>
    <message>
        <source>The method “%1” is not for this kind of problem (%2). Choose one of %3.</source>
        <translation>El método «%1» no es para este tipo de problema (%2). Elige uno de estos: %3.</translation>
    </message>
    <message>
        <source>The lines of an iteration are swept in the order in which they are typed. Leave the ordering natural.</source>
        <translation>Las líneas de una iteración se recorren en el orden en que se escriben. Deja el recorrido natural.</translation>
    </message>
    <message>
        <source>ω cannot move, since this run has none. It needs equations and a method such as SOR. Animate the run instead.</source>
        <translation>ω no puede moverse, pues esta ejecución no lo tiene. Hacen falta ecuaciones y un método como SOR. Anima la ejecución en su lugar.</translation>
    </message>
    <message>
        <source>%1: a set of exercises is written as .pdf or .tex.</source>
        <translation>%1: una serie de ejercicios se escribe como .pdf o .tex.</translation>
    </message>
    <message>
        <source>%1: the extension must be one of %2.</source>
        <translation>%1: la extensión debe ser una de estas: %2.</translation>
    </message>
    <message>
        <source>%1: the view “%2” is data only. Use .csv or .tex.</source>
        <translation>%1: la vista «%2» solo tiene datos. Usa .csv o .tex.</translation>
    </message>
    <message>
        <source>%1: the folder cannot be made.</source>
        <translation>%1: no se puede crear la carpeta.</translation>
    </message>
    <message numerus="yes">
        <source>%1 on %n equation(s)</source>
        <translation>
            <numerusform>%1 con %n ecuación</numerusform>
            <numerusform>%1 con %n ecuaciones</numerusform>
        </translation>
    </message>
    <message>
        <source>The clipboard holds no text to paste.</source>
        <translation>El portapapeles no contiene texto que pegar.</translation>
    </message>
    <message>
        <source>A block of %1 × %2 cells does not fit at row %3, column %4. Paste it further up or left, or add unknowns.</source>
        <translation>Un bloque de %1 × %2 celdas no cabe en la fila %3, columna %4. Pégalo más arriba o más a la izquierda, o añade incógnitas.</translation>
    </message>
    <message>
        <source>An eigenproblem&apos;s matrix is square, and a block of %1 × %2 cells does not fit into it there.</source>
        <translation>La matriz de un problema de valores propios es cuadrada, y un bloque de %1 × %2 celdas no cabe ahí.</translation>
    </message>
    <message numerus="yes">
        <source>%n decimal(s)</source>
        <translation>
            <numerusform>%n decimal</numerusform>
            <numerusform>%n decimales</numerusform>
        </translation>
    </message>
    <message>
        <source>The problem</source>
        <translation>El problema</translation>
    </message>
    <message>
        <source>The run (each overrides what a document stores)</source>
        <translation>La ejecución (cada opción prevalece sobre lo que guarda un documento)</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tablas</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Salida</translation>
    </message>
    <message>
        <source>Exports</source>
        <translation>Exportaciones</translation>
    </message>
    <message>
        <source>A set of exercises</source>
        <translation>Una serie de ejercicios</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>Of messages and figures, such as es; data files stay the same (en)</source>
        <translation>De los mensajes y las figuras, por ejemplo «es»; los archivos de datos no cambian (en)</translation>
    </message>
    <message>
        <source>About</source>
        <translation>Acerca de</translation>
    </message>
    <message>
        <source>Aitken Lab: a visualiser for iterative linear solvers and Aitken extrapolation.</source>
        <translation>Aitken Lab: un visualizador de métodos iterativos para sistemas lineales y de la extrapolación de Aitken.</translation>
    </message>
    <message>
        <source>open the window</source>
        <translation>abrir la ventana</translation>
    </message>
    <message>
        <source>iterate, and print a summary</source>
        <translation>iterar e imprimir un resumen</translation>
    </message>
    <message>
        <source>will it converge, and why</source>
        <translation>si convergerá, y por qué</translation>
    </message>
    <message>
        <source>write .csv, .tex, .mtx or .aitken</source>
        <translation>escribir .csv, .tex, .mtx o .aitken</translation>
    </message>
    <message>
        <source>write a set as .pdf or .tex, and its key</source>
        <translation>escribir una serie como .pdf o .tex, y sus soluciones</translation>
    </message>
    <message>
        <source>list the examples</source>
        <translation>listar los ejemplos</translation>
    </message>
    <message>
        <source>Exit status: 0 converged, or did the sweeps asked for; 1 did not converge; 2 bad input or usage.</source>
        <translation>Código de salida: 0 convergió, o hizo las iteraciones pedidas; 1 no convergió; 2 entrada o uso incorrectos.</translation>
    </message>
    <message>
        <source>The comma in “%1” can be read in two ways. Write decimals with a point here, and a space after a comma that parts values.</source>
        <translation>La coma de «%1» se puede leer de dos maneras. Escribe aquí los decimales con punto, y un espacio tras la coma que separa valores.</translation>
    </message>
    <message>
        <source>%1 would be both %2 and %3, so nothing was written. Give the output another name.</source>
        <comment>%2 and %3 are roles, such as “the input”</comment>
        <translation>%1 sería a la vez %2 y %3, así que no se escribió nada. Dale otro nombre a la salida.</translation>
    </message>
    <message>
        <source>The record of this run would pass the limit of 4 GB. Ask for at most %1 sweeps, or for a lower order.</source>
        <translation>El registro de esta ejecución superaría el límite de 4 GB. Pide como mucho %1 barridos, o un orden menor.</translation>
    </message>
    <message numerus="yes">
        <source>Later terms confirm it to %n digit(s).</source>
        <translation>
            <numerusform>Los términos posteriores lo confirman con %n cifra.</numerusform>
            <numerusform>Los términos posteriores lo confirman con %n cifras.</numerusform>
        </translation>
    </message>
    <message>
        <source>The formulas are past the limit of %1 MB. Save a large system as Matrix Market.</source>
        <translation>Las fórmulas superan el límite de %1 MB. Guarda un sistema grande como Matrix Market.</translation>
    </message>
    <message>
        <source>%1 The line is %2.</source>
        <comment>%1 is whole sentences</comment>
        <translation>%1 La línea es %2.</translation>
    </message>
    <message>
        <source>Write a number such as -4.5, 1e-3 or 2/3.</source>
        <translation>Escribe un número como -4.5, 1e-3 o 2/3.</translation>
    </message>
    <message>
        <source>This is a PDF file. Copy the matrix from it, and paste that.</source>
        <translation>Es un archivo PDF. Copia de él la matriz y pégala.</translation>
    </message>
    <message>
        <source>This is rich text (RTF). Save it as plain text.</source>
        <translation>Es texto enriquecido (RTF). Guárdalo como texto sin formato.</translation>
    </message>
    <message>
        <source>This is XML or a web page. Save the table as CSV, or copy and paste its cells.</source>
        <translation>Esto es XML o una página web. Guarda la tabla como CSV, o copia y pega sus celdas.</translation>
    </message>
    <message>
        <source>This is a picture. Type or paste its numbers instead.</source>
        <translation>Es una imagen. Escribe o pega sus números.</translation>
    </message>
    <message>
        <source>This is an Excel workbook in the old format or with a password, or another Office file. Save it as .xlsx, or copy and paste its cells.</source>
        <translation>Es un libro de Excel en el formato antiguo o con contraseña, u otro archivo de Office. Guárdalo como .xlsx, o copia y pega sus celdas.</translation>
    </message>
    <message>
        <source>This is a compressed archive. Unpack it, and open the file inside.</source>
        <translation>Es un archivo comprimido. Descomprímelo y abre el archivo que contiene.</translation>
    </message>
    <message>
        <source>The file is not Unicode, and its letters were read as %1. If names look wrong, save it as UTF-8.</source>
        <translation>El archivo no es Unicode, y sus letras se han leído como %1. Si los nombres se ven mal, guárdalo como UTF-8.</translation>
    </message>
    <message>
        <source>This file is binary, or text in an encoding that cannot be told. Save it as CSV in UTF-8: from MATLAB with writematrix, or from NumPy with savetxt.</source>
        <translation>Este archivo es binario, o texto en una codificación que no se reconoce. Guárdalo como CSV en UTF-8: desde MATLAB con writematrix, o desde NumPy con savetxt.</translation>
    </message>
    <message>
        <source>The marks that count the sweeps ask for Jacobi&apos;s method.</source>
        <translation>Los índices que cuentan las iteraciones piden el método de Jacobi.</translation>
    </message>
    <message>
        <source>The marks that count the sweeps ask for the Gauss-Seidel method.</source>
        <translation>Los índices que cuentan las iteraciones piden el método de Gauss-Seidel.</translation>
    </message>
    <message>
        <source>A term of %1 divides by zero, has no real value, or is past 1.8e308. Correct it.</source>
        <translation>Un término de %1 divide entre cero, no tiene valor real o supera 1.8e308. Corrígelo.</translation>
    </message>
    <message>
        <source>%1 is taken as the start.</source>
        <translation>%1 se toma como el valor inicial.</translation>
    </message>
    <message>
        <source>units, as in %1, are left out.</source>
        <translation>se omiten las unidades, como en %1.</translation>
    </message>
    <message>
        <source>%1 has another unit than %2, and units are not converted. Use one.</source>
        <translation>%1 tiene una unidad distinta de %2, y las unidades no se convierten. Usa una sola.</translation>
    </message>
    <message>
        <source>Names such as %1 are taken as the unknown nodes of a plate.</source>
        <translation>Los nombres como %1 se toman como los nodos incógnita de una placa.</translation>
    </message>
    <message>
        <source>the table of iterates that begins here is skipped.</source>
        <translation>se omite la tabla de iterados que empieza aquí.</translation>
    </message>
    <message>
        <source>Cell %1 is merged with its neighbours, so it may be one number or several. Give each number a cell of its own.</source>
        <translation>La celda %1 está combinada con sus vecinas, así que puede ser un número o varios. Da a cada número su propia celda.</translation>
    </message>
    <message>
        <source>This plate has hidden rows or columns, which may be part of it. Show them, or delete them.</source>
        <translation>Esta placa tiene filas o columnas ocultas, que pueden formar parte de ella. Muéstralas o elimínalas.</translation>
    </message>
    <message>
        <source>Hidden rows and columns were skipped.</source>
        <translation>Se han omitido las filas y columnas ocultas.</translation>
    </message>
    <message>
        <source>Nothing uses %1. Check its name, or begin the line with # to leave it out.</source>
        <translation>Nada usa %1. Revisa su nombre, o empieza la línea con # para omitirla.</translation>
    </message>
    <message>
        <source>“%1” can be read in two ways. Put brackets round the divisor, or a * after it.</source>
        <translation>«%1» se puede leer de dos maneras. Pon el divisor entre paréntesis, o un * tras él.</translation>
    </message>
    <message>
        <source>“%1” can be read in two ways. Put brackets round the exponent.</source>
        <translation>«%1» se puede leer de dos maneras. Pon el exponente entre paréntesis.</translation>
    </message>
    <message>
        <source>“%1” takes one value. Write decimals with a point.</source>
        <translation>«%1» toma un solo valor. Escribe los decimales con punto.</translation>
    </message>
    <message>
        <source>The base of “%1” must be a number, and come last, as in log(x, 10).</source>
        <translation>La base de «%1» debe ser un número e ir al final, como en log(x, 10).</translation>
    </message>
    <message>
        <source>Let the sum run from a first term without end, as in Σ_{k=1}^∞ 1/k^2. The number of sweeps says how many terms are added.</source>
        <translation>Haz que la suma vaya desde un primer término sin fin, como en Σ_{k=1}^∞ 1/k^2. El número de iteraciones dice cuántos términos se suman.</translation>
    </message>
    <message>
        <source>Write one Σ, with all that it adds up in brackets after it.</source>
        <translation>Escribe una sola Σ, seguida de todo lo que suma entre paréntesis.</translation>
    </message>
    <message>
        <source>The fraction “%1” follows a whole number, so it may make a mixed number or a product. Write one fraction.</source>
        <translation>La fracción «%1» sigue a un número entero, así que puede formar un número mixto o un producto. Escribe una sola fracción.</translation>
    </message>
    <message>
        <source>A brace is never closed, so the text seems cut short. Copy all of it.</source>
        <translation>Una llave no se cierra, así que el texto parece cortado. Cópialo entero.</translation>
    </message>
    <message>
        <source>%1 may be a sum, or the mark of another step. Put spaces around the sign of a sum, or braces around a mark.</source>
        <translation>%1 puede ser una suma o el índice de otro paso. Pon espacios a los lados del signo de una suma, o el índice entre llaves.</translation>
    </message>
    <message>
        <source>The function %1 is read only if it is one expression. Write it as one.</source>
        <translation>La función %1 solo se lee si es una sola expresión. Escríbela así.</translation>
    </message>
    <message>
        <source>%1 seems to give the start in words. Write it on a line of its own, like x0 = 1.</source>
        <translation>%1 parece dar el valor inicial con palabras. Escríbelo en una línea aparte, como x0 = 1.</translation>
    </message>
    <message>
        <source>%1 has nothing before its equals sign. Keep each equation whole on one line.</source>
        <translation>%1 no tiene nada antes del signo igual. Escribe cada ecuación entera en una línea.</translation>
    </message>
    <message>
        <source>%1 gives a second start. Keep one.</source>
        <translation>%1 da un segundo valor inicial. Deja solo uno.</translation>
    </message>
    <message>
        <source>The formula is nested more than %1 deep, or a function calls itself.</source>
        <translation>La fórmula tiene más de %1 niveles de anidamiento, o una función se llama a sí misma.</translation>
    </message>
    <message numerus="yes">
        <source>“%1” takes %n value(s), in brackets after its name.</source>
        <translation>
            <numerusform>«%1» toma %n valor, entre paréntesis tras su nombre.</numerusform>
            <numerusform>«%1» toma %n valores, entre paréntesis tras su nombre.</numerusform>
        </translation>
    </message>
    <message>
        <source>With its functions written out, the formula is too long.</source>
        <translation>Con sus funciones desarrolladas, la fórmula es demasiado larga.</translation>
    </message>
    <message>
        <source>%1: “%2” is not a number. Type one such as -2.5, 1e-3, 1/3 or sqrt(2).</source>
        <translation>%1: «%2» no es un número. Escribe uno como -2.5, 1e-3, 1/3 o sqrt(2).</translation>
    </message>
    <message>
        <source>%1 has no equals sign. Write each line like x = cos(x), or begin a remark with #.</source>
        <translation>%1 no tiene signo igual. Escribe cada línea como x = cos(x), o empieza un comentario con #.</translation>
    </message>
    <message>
        <source>Give one function for each unknown, all of the same unknowns, such as g1(x, y) and g2(x, y).</source>
        <translation>Da una función para cada incógnita, todas de las mismas incógnitas, como g1(x, y) y g2(x, y).</translation>
    </message>
    <message>
        <source>This is a term of a sequence. Write an iteration like x = cos(x).</source>
        <translation>Esto es un término de una sucesión. Escribe una iteración como x = cos(x).</translation>
    </message>
    <message>
        <source>%1 has no value.</source>
        <translation>%1 no tiene valor.</translation>
    </message>
    <message>
        <source>The index is %1, and %2 speaks of another.</source>
        <translation>El índice es %1, y %2 habla de otro.</translation>
    </message>
    <message>
        <source>Gives a constant another value; repeatable</source>
        <translation>Da otro valor a una constante; repetible</translation>
    </message>
    <message>
        <source>The start: one value (0), a list such as 8,10, a formula in i, or noise[:SIZE[:SEED]]</source>
        <translation>El valor inicial: un valor (0), una lista como 8,10, una fórmula en i, o noise[:SIZE[:SEED]]</translation>
    </message>
    <message>
        <source>The values of a constant for the view scan, a GIF or the page; N may be left out</source>
        <translation>Los valores de una constante para la vista scan, un GIF o la página; N puede omitirse</translation>
    </message>
    <message>
        <source>What moves in a GIF: run, omega or the name of a constant (run)</source>
        <translation>Qué se mueve en un GIF: run, omega o el nombre de una constante (run)</translation>
    </message>
    <message>
        <source>--animate is “%1”, but must be run, omega or the name of a constant.</source>
        <translation>--animate es «%1», pero debe ser run, omega o el nombre de una constante.</translation>
    </message>
    <message>
        <source>--%1 is “%2”, but must be a name and a number, such as a=0.5.</source>
        <translation>--%1 es «%2», pero debe ser un nombre y un número, como a=0.5.</translation>
    </message>
    <message>
        <source>--%1 is “%2”, but must be like a=0:1:11, with the lower end first and from 2 to %3 values.</source>
        <translation>--%1 es «%2», pero debe ser como a=0:1:11, con el extremo inferior primero y de 2 a %3 valores.</translation>
    </message>
    <message>
        <source>A rule gives its own right-hand side. Leave the separate one out.</source>
        <translation>Una regla da su propio lado derecho. Omita el que va aparte.</translation>
    </message>
    <message>
        <source>%1 gives no constant. Write it like a = 0.4.</source>
        <translation>%1 no da ninguna constante. Escríbala como a = 0.4.</translation>
    </message>
    <message>
        <source>The start has no value at i = %1.</source>
        <translation>El valor inicial no existe en i = %1.</translation>
    </message>
    <message>
        <source>x0 may be an end or the start. Write x(0) for the one, and x0(i) for the other.</source>
        <translation>x0 puede ser un extremo o el valor inicial. Escriba x(0) para lo uno y x0(i) para lo otro.</translation>
    </message>
    <message>
        <source>An end must be given a number. For another condition, give the matrix by lines such as a(n,n) = 1.</source>
        <translation>A un extremo hay que darle un número. Para otra condición, dé la matriz con líneas como a(n,n) = 1.</translation>
    </message>
    <message>
        <source>Write the range like i = 1, …, n.</source>
        <translation>Escriba el intervalo como i = 1, …, n.</translation>
    </message>
    <message>
        <source>The equation has no unknowns between its ends. Give their number with a line such as n = 9, or both ends, such as %1 = 0 and %2 = 1.</source>
        <translation>La ecuación no tiene incógnitas entre sus extremos. Dé su número con una línea como n = 9, o ambos extremos, como %1 = 0 y %2 = 1.</translation>
    </message>
    <message>
        <source>The difference equation is not linear in %1.</source>
        <translation>La ecuación en diferencias no es lineal en %1.</translation>
    </message>
    <message>
        <source>%1 is no end value that the equations for %2 = %3 … %4 need.</source>
        <translation>%1 no es un extremo que necesiten las ecuaciones para %2 = %3 … %4.</translation>
    </message>
    <message>
        <source>The equation has no value at %1 = %2.</source>
        <translation>La ecuación no tiene valor en %1 = %2.</translation>
    </message>
    <message>
        <source>An index comes to %1, but must be a whole number. Use floor to round it down.</source>
        <translation>Un índice vale %1, pero debe ser entero. Use floor para redondearlo hacia abajo.</translation>
    </message>
    <message>
        <source>A rule is past the limit of %1 unknowns.</source>
        <translation>La regla supera el límite de %1 incógnitas.</translation>
    </message>
    <message>
        <source>The rule is past the limit of %1 entries. Make n smaller, or give each diagonal a line, such as a(i,i-1) = -1.</source>
        <translation>La regla supera el límite de %1 elementos. Reduzca n, o dé una línea a cada diagonal, como a(i,i-1) = -1.</translation>
    </message>
    <message>
        <source>%1 is no part of the rule. Give a constant like h = 1/(n+1), or begin the line with # to leave it out.</source>
        <translation>%1 no forma parte de la regla. Dé una constante como h = 1/(n+1), o empiece la línea con # para omitirla.</translation>
    </message>
    <message>
        <source>%1 is %2, but must be a whole number.</source>
        <translation>%1 vale %2, pero debe ser un número entero.</translation>
    </message>
    <message>
        <source>The size %1 must be at least 1.</source>
        <translation>El tamaño %1 debe ser al menos 1.</translation>
    </message>
    <message>
        <source>%1 has no value here, since the left side lacks it.</source>
        <translation>%1 no tiene valor aquí, porque falta en el lado izquierdo.</translation>
    </message>
    <message>
        <source>There is no rule. Type lines such as a(i,i) = 2, or a difference equation such as -u(i-1) + 2u(i) - u(i+1) = 1.</source>
        <translation>No hay ninguna regla. Escriba líneas como a(i,i) = 2, o una ecuación en diferencias como -u(i-1) + 2u(i) - u(i+1) = 1.</translation>
    </message>
    <message>
        <source>The rule needs a size. Add a line such as n = 10.</source>
        <translation>La regla necesita un tamaño. Añada una línea como n = 10.</translation>
    </message>
    <message>
        <source>no line such as b(i) = 1 follows, so b is zero.</source>
        <translation>no sigue ninguna línea como b(i) = 1, así que b es cero.</translation>
    </message>
    <message>
        <source>%1: “%2” has no value with these constants.</source>
        <translation>%1: «%2» no tiene valor con estas constantes.</translation>
    </message>
    <message>
        <source>There is no constant “%1”, since this problem has none.</source>
        <translation>No hay ninguna constante «%1», porque este problema no tiene constantes.</translation>
    </message>
    <message>
        <source>There is no constant “%1”. Choose one of %2.</source>
        <translation>No hay ninguna constante «%1». Elija una de %2.</translation>
    </message>
    <message>
        <source>These settings cannot be run at any of the values of %1.</source>
        <translation>Estos ajustes no se pueden ejecutar con ninguno de los valores de %1.</translation>
    </message>
    <message>
        <source>%1 is a formula of other constants. Move one of those, or give it a number.</source>
        <translation>%1 es una fórmula de otras constantes. Mueva una de ellas, o dele un número.</translation>
    </message>
    <message>
        <source>Take the file as a system, iteration, sequence, eigenproblem, equation or chain; else it decides</source>
        <translation>Toma el archivo como system, iteration, sequence, eigenproblem, equation o chain; si no, decide su contenido</translation>
    </message>
    <message>
        <source>That they practise: %1 (gauss-seidel)</source>
        <translation>Que se practica en ellos: %1 (gauss-seidel)</translation>
    </message>
    <message>
        <source>Of the method on them: %1 (converges)</source>
        <translation>Del método en ellos: %1 (converges)</translation>
    </message>
    <message>
        <source>An exercise on %1 cannot be set as “%2”.</source>
        <translation>Un ejercicio de %1 no se puede plantear como «%2».</translation>
    </message>
    <message>
        <source>The document must have either &quot;system&quot; or &quot;plate&quot;, or else one of &quot;iteration&quot;, &quot;sequence&quot;, &quot;eigenproblem&quot;, &quot;equation&quot; and &quot;chain&quot;.</source>
        <translation>El documento debe tener &quot;system&quot; o &quot;plate&quot;, o bien una de las claves &quot;iteration&quot;, &quot;sequence&quot;, &quot;eigenproblem&quot;, &quot;equation&quot; y &quot;chain&quot;.</translation>
    </message>
    <message>
        <source>In the document, %1 must hold a problem that is typed.</source>
        <translation>En el documento, %1 debe contener un problema escrito con fórmulas.</translation>
    </message>
    <message>
        <source>%1 is ambiguous. Give each page a line, like A -&gt; B, C.</source>
        <translation>%1 es ambiguo. Da una línea a cada página, como A -&gt; B, C.</translation>
    </message>
    <message>
        <source>%1 may be one page or several. Put commas between pages.</source>
        <translation>%1 puede ser una página o varias. Separa las páginas con comas.</translation>
    </message>
    <message>
        <source>A link that is given twice counts once.</source>
        <translation>Un enlace repetido cuenta una sola vez.</translation>
    </message>
    <message>
        <source>No page stands before the arrow.</source>
        <translation>No hay ninguna página antes de la flecha.</translation>
    </message>
    <message>
        <source>The links are past the limit of %1, or the pages past that of %2.</source>
        <translation>Los enlaces superan el límite de %1, o las páginas el de %2.</translation>
    </message>
    <message>
        <source>%1 is no name of a page. Put commas between pages, and give unequal shares as a table.</source>
        <translation>%1 no es el nombre de una página. Separa las páginas con comas, y da las proporciones desiguales en una tabla.</translation>
    </message>
    <message>
        <source>%1 would be a page. For one with no links, write nothing after the arrow.</source>
        <translation>%1 sería una página. Si una no tiene enlaces, no escribas nada tras la flecha.</translation>
    </message>
    <message>
        <source>%1 must give the damping once, as a number.</source>
        <translation>%1 debe dar la amortiguación una sola vez, como número.</translation>
    </message>
    <message>
        <source>%1 is no link. Write one like A -&gt; B, C, or begin the line with # to leave it out.</source>
        <translation>%1 no es un enlace. Escribe uno como A -&gt; B, C, o empieza la línea con # para omitirla.</translation>
    </message>
    <message>
        <source>A chain starts from shares, so none may be negative, and one must be above zero.</source>
        <translation>Una cadena parte de proporciones, así que ninguna puede ser negativa y alguna debe ser mayor que cero.</translation>
    </message>
    <message numerus="yes">
        <source>This was read as a Markov chain of %n state(s).</source>
        <translation>
            <numerusform>Se ha leído como una cadena de Markov de %n estado.</numerusform>
            <numerusform>Se ha leído como una cadena de Markov de %n estados.</numerusform>
        </translation>
    </message>
    <message>
        <source>The damping is %1, but must be from 0 to 1.</source>
        <translation>La amortiguación es %1, pero debe estar entre 0 y 1.</translation>
    </message>
    <message>
        <source>Row %1, column %2 is negative, so it is no share of a chain.</source>
        <translation>La fila %1, columna %2 es negativa, así que no es una proporción de una cadena.</translation>
    </message>
    <message>
        <source>In a chain, the rows or else the columns must each sum to 1. Here row %1 sums to %2, and column %3 to %4.</source>
        <translation>En una cadena, cada fila, o bien cada columna, debe sumar 1. Aquí la fila %1 suma %2, y la columna %3 suma %4.</translation>
    </message>
    <message>
        <source>This was read as an equation in %1, whose root is sought.</source>
        <translation>Se ha leído como una ecuación en %1, cuya raíz se busca.</translation>
    </message>
    <message>
        <source>An equation takes one start, or two for a chord or a bracket.</source>
        <translation>Una ecuación lleva un punto inicial, o dos para una cuerda o un intervalo.</translation>
    </message>
    <message>
        <source>f has no value at the start %1. Choose another.</source>
        <translation>f no tiene valor en el punto inicial %1. Elige otro.</translation>
    </message>
    <message>
        <source>The two starts must differ.</source>
        <translation>Los dos puntos iniciales deben ser distintos.</translation>
    </message>
    <message>
        <source>f has the same sign at %1 and at %2, so they are no bracket. Choose two starts at which its signs differ.</source>
        <translation>f tiene el mismo signo en %1 y en %2, así que no encierran una raíz. Elige dos puntos iniciales en los que tenga signos distintos.</translation>
    </message>
    <message>
        <source>There is more than one equation. Keep one, in one unknown.</source>
        <translation>Hay más de una ecuación. Deja una, con una incógnita.</translation>
    </message>
    <message>
        <source>Nothing follows the equals sign.</source>
        <translation>No hay nada tras el signo igual.</translation>
    </message>
    <message>
        <source>Both %1 and %2 are unknown. Give one of them a value, with a line such as %2 = 1.</source>
        <translation>Tanto %1 como %2 son incógnitas. Da valor a una de ellas, con una línea como %2 = 1.</translation>
    </message>
    <message>
        <source>There is no equation. Type one such as x^3 = 2x + 5.</source>
        <translation>No hay ninguna ecuación. Escribe una como x^3 = 2x + 5.</translation>
    </message>
    <message>
        <source>This line counts steps, so it is an iteration. Write an equation like x^3 = 2x + 5.</source>
        <translation>Esta línea cuenta pasos, así que es una iteración. Escribe una ecuación como x^3 = 2x + 5.</translation>
    </message>
    <message>
        <source>The equation does not hold %1.</source>
        <translation>La ecuación no contiene %1.</translation>
    </message>
    <message>
        <source>A shift is for an eigenproblem, and a chain takes none.</source>
        <translation>El desplazamiento es para un problema de valores propios; una cadena no lo admite.</translation>
    </message>
    <message numerus="yes">
        <source>The answer is right to %n digit(s).</source>
        <translation>
            <numerusform>La respuesta tiene %n cifra correcta.</numerusform>
            <numerusform>La respuesta tiene %n cifras correctas.</numerusform>
        </translation>
    </message>
    <message>
        <source>--%1 takes two whole numbers from 0 to %2.</source>
        <translation>--%1 lleva dos números enteros de 0 a %2.</translation>
    </message>
    <message>
        <source>--%1 is for --method v-cycle.</source>
        <translation>--%1 es para --method v-cycle.</translation>
    </message>
    <message>
        <source>--block is for Jacobi, Gauss-Seidel, SOR and SSOR.</source>
        <translation>--block es para Jacobi, Gauss-Seidel, SOR y SSOR.</translation>
    </message>
    <message>
        <source>Work done in blocks cannot be checked. Set the block to 1.</source>
        <translation>El trabajo hecho por bloques no se puede comprobar. Pon el bloque en 1.</translation>
    </message>
    <message>
        <source>Only a plate has rows to solve together. Give the size of a block.</source>
        <translation>Solo una placa tiene filas que resolver juntas. Da el tamaño de un bloque.</translation>
    </message>
    <message>
        <source>A block holds at least one unknown.</source>
        <translation>Un bloque tiene al menos una incógnita.</translation>
    </message>
    <message>
        <source>The block of the unknowns %1 to %2 is singular. Choose another size, or reorder the equations.</source>
        <translation>El bloque de las incógnitas %1 a %2 es singular. Elige otro tamaño, o reordena las ecuaciones.</translation>
    </message>
    <message>
        <source>Blocks this large would take too long to solve. Choose smaller ones.</source>
        <translation>Unos bloques tan grandes tardarían demasiado en resolverse. Elige otros más pequeños.</translation>
    </message>
    <message>
        <source>ILU(0) breaks down: the pivot of row %1 is zero. Reorder the equations, or choose another method.</source>
        <translation>ILU(0) falla: el pivote de la fila %1 es cero. Reordena las ecuaciones, o elige otro método.</translation>
    </message>
    <message>
        <source>ILU(0) breaks down: the pivot of row %1 has the wrong sign, so the factors are not definite. Precondition by SSOR.</source>
        <translation>ILU(0) falla: el pivote de la fila %1 tiene el signo equivocado, así que los factores no son definidos. Precondiciona con SSOR.</translation>
    </message>
    <message>
        <source>Row %1 of level %2 has a zero on the diagonal, and the smoother divides by it.</source>
        <translation>La fila %1 del nivel %2 tiene un cero en la diagonal, y el suavizador divide por él.</translation>
    </message>
    <message>
        <source>The matrix of level %1 is singular, so the cycle cannot solve it.</source>
        <translation>La matriz del nivel %1 es singular, así que el ciclo no puede resolverla.</translation>
    </message>
    <message>
        <source>The coarsest grid is too large to solve exactly. Choose more levels.</source>
        <translation>La malla más gruesa es demasiado grande para resolverla exactamente. Elige más niveles.</translation>
    </message>
    <message>
        <source>ω is %1, but must be above 0.</source>
        <translation>ω es %1, pero debe ser mayor que 0.</translation>
    </message>
    <message>
        <source>Blocks are for linear systems only.</source>
        <translation>Los bloques son solo para sistemas lineales.</translation>
    </message>
    <message>
        <source>The lesson would be larger than 10 MB, which is the limit. Use smaller problems, or fewer steps.</source>
        <translation>La lección ocuparía más de 10 MB, que es el límite. Usa problemas más pequeños, o menos pasos.</translation>
    </message>
    <message>
        <source>Damping</source>
        <translation>Amortiguación</translation>
    </message>
    <message>
        <source>Of the first (at random)</source>
        <translation>Del primero (al azar)</translation>
    </message>
    <message>
        <source>In 100 digits, inverse iteration is for up to %1 unknowns, and this matrix has %2.</source>
        <translation>Con 100 cifras, la potencia inversa admite hasta %1 incógnitas, y esta matriz tiene %2.</translation>
    </message>
    <message>
        <source>Inverse iteration must eliminate, and this matrix would fill in so much that it would take minutes. Use the power method with a shift.</source>
        <translation>La potencia inversa tiene que eliminar, y esta matriz se llenaría tanto que tardaría minutos. Usa el método de la potencia con un desplazamiento.</translation>
    </message>
    <message>
        <source>The drawing has %1 shapes with %2 points, and the limits are %3 and %4. Delete some.</source>
        <translation>El dibujo tiene %1 formas con %2 puntos, y los límites son %3 y %4. Borra algunas.</translation>
    </message>
    <message>
        <source>%1 may change the problem, and words are not read. Say it in a formula, such as %2, or begin the line with # to leave it out.</source>
        <translation>%1 puede cambiar el problema, y las palabras no se leen. Escríbelo con una fórmula, como %2, o empieza la línea con # para omitirla.</translation>
    </message>
    <message>
        <source>Angles are in radians. Write sin(30 pi/180) for 30 degrees, and begin this line with #.</source>
        <translation>Los ángulos están en radianes. Escribe sin(30 pi/180) para 30 grados, y empieza esta línea con #.</translation>
    </message>
</context>
<context>
    <name>aitken::Sketcher</name>
    <message>
        <source>change of a shape</source>
        <translation>cambio de una forma</translation>
    </message>
    <message>
        <source>A plate can have %1 probes. Click one to remove it.</source>
        <translation>Una placa puede tener %1 sondas. Haz clic en una para quitarla.</translation>
    </message>
    <message>
        <source>probe</source>
        <translation>sonda</translation>
    </message>
    <message>
        <source>drawing</source>
        <translation>dibujo</translation>
    </message>
    <message>
        <source>reshaping</source>
        <translation>deformación</translation>
    </message>
    <message>
        <source>move</source>
        <translation>movimiento</translation>
    </message>
    <message>
        <source>profile</source>
        <translation>perfil</translation>
    </message>
    <message>
        <source>deletion of a shape</source>
        <translation>eliminación de una forma</translation>
    </message>
    <message>
        <source>The clipboard holds a shape, which can be pasted only on a plate.</source>
        <translation>El portapapeles contiene una forma, que solo se puede pegar en una placa.</translation>
    </message>
    <message>
        <source>pasting of a shape</source>
        <translation>pegado de una forma</translation>
    </message>
    <message>
        <source>duplication of a shape</source>
        <translation>duplicación de una forma</translation>
    </message>
</context>
<context>
    <name>aitken::ViewPane</name>
    <message>
        <source>Maximise</source>
        <translation>Maximizar</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Vistas</translation>
    </message>
    <message>
        <source>Export this view</source>
        <translation>Exportar esta vista</translation>
    </message>
    <message>
        <source>Show all the views</source>
        <translation>Mostrar todas las vistas</translation>
    </message>
    <message>
        <source>More views</source>
        <translation>Más vistas</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>Formato</translation>
    </message>
</context>
<context>
    <name>aitken::Workbench</name>
    <message>
        <source>race</source>
        <translation>carrera</translation>
    </message>
    <message>
        <source>The race could not start. %1</source>
        <translation>No se pudo iniciar la carrera. %1</translation>
    </message>
    <message>
        <source>The grid now has %1 × %2 nodes, which a fine detail of the drawing needs.</source>
        <translation>La malla tiene ahora %1 × %2 nodos, que necesita un detalle fino del dibujo.</translation>
    </message>
</context>
</TS>
