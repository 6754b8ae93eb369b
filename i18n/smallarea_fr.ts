<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<!-- Machine-translated, and not yet reviewed by a native speaker. -->
<context>
<name>@default</name>
<message>
<source>a chain of models of conditional shares</source>
<translation>une chaîne de modèles de proportions conditionnelles</translation>
</message>
<message>
<source>{option} needs a model of shares. Leave the link or the family automatic.</source>
<translation>{option} exige un modèle de proportions. Laissez le lien ou la famille en automatique.</translation>
</message>
<message>
<source>{option} needs one outcome field, with a row per respondent. Leave {yes} and {trials} empty.</source>
<translation>{option} exige un seul champ de variable d'intérêt, avec une ligne par personne enquêtée. Laissez {yes} et {trials} vides.</translation>
</message>
<message>
<source>Several categories or ratios are called {names}. Give each a name of its own.</source>
<translation>Plusieurs catégories ou ratios s'appellent {names}. Donnez à chacun un nom distinct.</translation>
</message>
<message>
<source>The categories {names} were modelled in turn, each as a share of the cases that are not in an earlier category, so that they add up to 1.</source>
<translation>Les catégories {names} ont été modélisées tour à tour, chacune en proportion des cas hors des catégories précédentes, pour que leur somme fasse 1.</translation>
</message>
<message>
<source>“{name}” is the share of {parts} among {among}.</source>
<translation>« {name} » est la proportion de {parts} parmi {among}.</translation>
</message>
<message>
<source>Only a fit saved directly by a Bayesian estimator can be fitted again.</source>
<translation>Seul un ajustement enregistré directement par un estimateur bayésien peut être réajusté.</translation>
</message>
<message>
<source>The guided tool has validated each step of this fit. Read its report.</source>
<translation>L'outil guidé a validé chaque étape de cet ajustement. Lisez son rapport.</translation>
</message>
<message>
<source>{option} needs a long table, with a row per area and category, such as that of {tool}.</source>
<translation>{option} exige une table longue, avec une ligne par zone et par catégorie, comme celle de {tool}.</translation>
</message>
<message>
<source>Direct estimates</source>
<translation>Estimations directes</translation>
</message>
<message>
<source>the shares of {names} add up to {sums} in {areas}. List each category once, and no sum or ratio.</source>
<translation>la somme des proportions de {names} vaut {sums} dans {areas}. Indiquez chaque catégorie une seule fois, sans somme ni ratio.</translation>
</message>
<message>
<source>these areas do not have one row for each of {names}: {areas}. Add or remove rows.</source>
<translation>ces zones n'ont pas exactement une ligne pour chacune des catégories {names} : {areas}. Ajoutez ou retirez des lignes.</translation>
</message>
<message>
<source>Fit</source>
<translation>Ajustement</translation>
</message>
<message>
<source>File</source>
<translation>Fichier</translation>
</message>
<message>
<source>Method</source>
<translation>Méthode</translation>
</message>
<message>
<source>Areas with an estimate</source>
<translation>Zones avec une estimation</translation>
</message>
<message>
<source>Areas precise enough to publish</source>
<translation>Zones assez précises pour être publiées</translation>
</message>
<message>
<source>Mean estimate</source>
<translation>Estimation moyenne</translation>
</message>
<message>
<source>Mean standard error</source>
<translation>Erreur type moyenne</translation>
</message>
<message>
<source>Set within which WAIC, DIC and CPO compare</source>
<translation>Ensemble où WAIC, DIC et CPO sont comparables</translation>
</message>
<message>
<source>WAIC (lower is better)</source>
<translation>WAIC (le plus bas est le meilleur)</translation>
</message>
<message>
<source>DIC (lower is better)</source>
<translation>DIC (le plus bas est le meilleur)</translation>
</message>
<message>
<source>Log CPO (higher is better)</source>
<translation>Log CPO (le plus élevé est le meilleur)</translation>
</message>
<message>
<source>Set within which validation scores compare</source>
<translation>Ensemble où les scores de validation sont comparables</translation>
</message>
<message>
<source>Passed validation</source>
<translation>Validation réussie</translation>
</message>
<message>
<source>Bias</source>
<translation>Biais</translation>
</message>
<message>
<source>Typical error (RMSE)</source>
<translation>Erreur typique (REQM)</translation>
</message>
<message>
<source>Within the 80% range</source>
<translation>Dans la fourchette à 80 %</translation>
</message>
<message>
<source>Within the 95% range</source>
<translation>Dans la fourchette à 95 %</translation>
</message>
<message>
<source>Interval score (lower is better)</source>
<translation>Score d'intervalle (le plus bas est le meilleur)</translation>
</message>
<message>
<source>Log score (higher is better)</source>
<translation>Score logarithmique (le plus élevé est le meilleur)</translation>
</message>
<message>
<source>Choose from 2 to {most} fits to compare, not {count}.</source>
<translation>Choisissez de 2 à {most} ajustements à comparer, et non {count}.</translation>
</message>
<message>
<source>Fit “{name}”: {problem}</source>
<translation>Ajustement « {name} » : {problem}</translation>
</message>
<message>
<source>The fits name different indicators ({names}). Check that they estimate the same thing.</source>
<translation>Les ajustements désignent des indicateurs différents ({names}). Vérifiez qu'ils estiment la même chose.</translation>
</message>
<message>
<source>The fits have different poverty lines, so they do not estimate the same thing: {lines}.</source>
<translation>Les ajustements ont des seuils de pauvreté différents et n'estiment donc pas la même chose : {lines}.</translation>
</message>
<message>
<source>The fits have no time with data in common. Choose {name}.</source>
<translation>Les ajustements n'ont aucune période avec données en commun. Choisissez {name}.</translation>
</message>
<message>
<source>The fits are compared at {time}.</source>
<translation>Les ajustements sont comparés pour {time}.</translation>
</message>
<message>
<source>Some of the fits have no time. Check that they are for {time} too.</source>
<translation>Certains ajustements n'ont pas de période. Vérifiez qu'ils portent aussi sur {time}.</translation>
</message>
<message>
<source>WAIC, DIC and CPO compare only Bayesian models of the same observations on the same scale, so they are left empty for: {names}. Validation scores can compare any two models.</source>
<translation>Le WAIC, le DIC et le CPO ne comparent que des modèles bayésiens des mêmes observations sur la même échelle ; ils sont donc laissés vides pour : {names}. Les scores de validation permettent de comparer deux modèles quelconques.</translation>
</message>
<message>
<source>Compare WAIC, DIC and CPO only between fits that have the same number in “ic_set”.</source>
<translation>Ne comparez le WAIC, le DIC et le CPO qu'entre des ajustements qui ont le même numéro dans « ic_set ».</translation>
</message>
<message>
<source>WAIC and CPO are unstable for these fits, so compare their validation scores: {names}.</source>
<translation>Le WAIC et le CPO sont instables pour ces ajustements ; comparez donc leurs scores de validation : {names}.</translation>
</message>
<message>
<source>The fits were validated on different areas, scales or numbers of folds. Compare their scores only where they have the same number in “score_set”.</source>
<translation>Les ajustements ont été validés sur des zones, des échelles ou des nombres de blocs différents. Ne comparez leurs scores que s'ils ont le même numéro dans « score_set ».</translation>
</message>
<message>
<source>No area has an estimate. Choose another layer, fit or group.</source>
<translation>Aucune zone n'a d'estimation. Choisissez une autre couche, un autre ajustement ou un autre groupe.</translation>
</message>
<message>
<source>“{table}” has no field “estimate”. Choose a result layer, or open a fit of these areas.</source>
<translation>« {table} » n'a pas de champ « estimate ». Choisissez une couche de résultats, ou ouvrez un ajustement de ces zones.</translation>
</message>
<message>
<source>“{table}” has several rows for an area. Filter it to one indicator and group.</source>
<translation>« {table} » a plusieurs lignes pour une même zone. Filtrez-la sur un seul indicateur et un seul groupe.</translation>
</message>
<message>
<source>Without the layer's fit, chances, densities and ranks are approximate.</source>
<translation>Sans l'ajustement de la couche, les probabilités, les densités et les rangs sont approchés.</translation>
</message>
<message>
<source>This plot needs a fit of several times.</source>
<translation>Ce graphique exige un ajustement sur plusieurs périodes.</translation>
</message>
<message>
<source>These estimates have no measure of their error, so this can't be shown.</source>
<translation>Ces estimations n'ont aucune mesure de leur erreur : cet affichage est donc impossible.</translation>
</message>
<message>
<source>“{table}” has no field “{field}”, on which the fit was made. Choose the layer that it was made with, or no layer to see only the plots.</source>
<translation>« {table} » n'a pas le champ « {field} », sur lequel l'ajustement a été fait. Choisissez la couche qui a servi à l'ajustement, ou aucune couche pour ne voir que les graphiques.</translation>
</message>
<message>
<source>direct estimates</source>
<translation>estimations directes</translation>
</message>
<message>
<source>Its computation did not converge.</source>
<translation>Son calcul n'a pas convergé.</translation>
</message>
<message>
<source>It failed validation.</source>
<translation>Il a échoué à la validation.</translation>
</message>
<message>
<source>It ignores the survey's weights, which matter for this outcome.</source>
<translation>Il ignore les poids de l'enquête, qui sont importants pour cette variable d'intérêt.</translation>
</message>
<message>
<source>The areas have no polygons or table of neighbours, so the models are not spatial.</source>
<translation>Les zones n'ont ni polygones ni table de voisinage : les modèles ne sont donc pas spatiaux.</translation>
</message>
<message>
<source>These are direct estimates. {reason}</source>
<translation>Ce sont des estimations directes. {reason}</translation>
</message>
<message>
<source>No model suits the sample.</source>
<translation>Aucun modèle ne convient à l'échantillon.</translation>
</message>
<message>
<source>No model suits the sample, so these are direct estimates. Try larger areas.</source>
<translation>Aucun modèle ne convient à l'échantillon : ce sont donc des estimations directes. Essayez des zones plus grandes.</translation>
</message>
<message>
<source>Direct estimates can't predict the times without data, so those are left out.</source>
<translation>Les estimations directes ne peuvent pas prédire les périodes sans données, qui sont donc exclues.</translation>
</message>
<message>
<source>Chosen: {method}.</source>
<translation>Méthode retenue : {method}.</translation>
</message>
<message>
<source>The model could not be validated. {reason}</source>
<translation>Le modèle n'a pas pu être validé. {reason}</translation>
</message>
<message>
<source>It is the only model that suits this sample.</source>
<translation>C'est le seul modèle qui convient à cet échantillon.</translation>
</message>
<message>
<source>The other model was rejected: {fault}</source>
<translation>L'autre modèle a été écarté : {fault}</translation>
</message>
<message>
<source>It predicted areas that were left out clearly better than the other model.</source>
<translation>Il a prédit les zones mises de côté nettement mieux que l'autre modèle.</translation>
</message>
<message>
<source>It suits this sample best, and the other model did not predict clearly better.</source>
<translation>C'est celui qui convient le mieux à cet échantillon, et l'autre modèle n'a pas prédit nettement mieux.</translation>
</message>
<message>
<source>Most of them can be published, and the best model failed validation.</source>
<translation>La plupart sont publiables, et le meilleur modèle a échoué à la validation.</translation>
</message>
<message>
<source>Most of them can be published, and the best model's error is estimated at {times:.1f} times theirs.</source>
<translation>La plupart sont publiables, et l'erreur du meilleur modèle est estimée à {times:.1f} fois la leur.</translation>
</message>
<message>
<source>chosen</source>
<translation>retenu</translation>
</message>
<message>
<source>tried</source>
<translation>essayé</translation>
</message>
<message>
<source>not used</source>
<translation>non utilisé</translation>
</message>
<message>
<source>Decision</source>
<translation>Décision</translation>
</message>
<message>
<source>Log score</source>
<translation>Score logarithmique</translation>
</message>
<message>
<source>Remarks</source>
<translation>Remarques</translation>
</message>
<message>
<source>A geostatistical fit holds no cluster locations, so its model can't be rebuilt from a survey and areas. Choose a Fay-Herriot, unit-level or disaggregation fit.</source>
<translation>Un ajustement géostatistique ne contient pas la position des grappes : son modèle ne peut donc pas être reconstruit à partir d'une enquête et de zones. Choisissez un ajustement de Fay-Herriot, au niveau des unités ou de désagrégation.</translation>
</message>
<message>
<source>suits this sample</source>
<translation>convient à cet échantillon</translation>
</message>
<message>
<source>use with care</source>
<translation>à utiliser avec prudence</translation>
</message>
<message>
<source>does not suit this sample</source>
<translation>ne convient pas à cet échantillon</translation>
</message>
<message>
<source>Fay-Herriot model</source>
<translation>Modèle de Fay-Herriot</translation>
</message>
<message>
<source>Unit-level model</source>
<translation>Modèle au niveau des unités</translation>
</message>
<message>
<source>Over a quarter of the areas lack a sample or a usable variance, so a map depends on the model.</source>
<translation>Plus du quart des zones n'ont pas d'échantillon ou pas de variance utilisable : une carte dépend donc du modèle.</translation>
</message>
<message>
<source>Towns are over-sampled or under-sampled, so a model of clusters needs an urban term.</source>
<translation>Les villes sont surreprésentées ou sous-représentées : un modèle des grappes exige donc un terme urbain.</translation>
</message>
<message>
<source>{method}: {fitness}. {reason}</source>
<translation>{method} : {fitness}. {reason}</translation>
</message>
<message>
<source>The survey names its areas, so the cluster points are not used.</source>
<translation>L'enquête indique ses zones : les points des grappes ne servent donc pas.</translation>
</message>
<message>
<source>Choose the survey's field of areas, or else the cluster points and their id.</source>
<translation>Choisissez le champ de zone de l'enquête, ou bien les points des grappes et leur identifiant.</translation>
</message>
<message>
<source>these clusters occur in several surveys, and would all get the same point: {clusters}. Give each survey's clusters ids of their own. If the same clusters were visited again, name their survey in {round}.</source>
<translation>ces grappes figurent dans plusieurs enquêtes, et recevraient le même point : {clusters}. Donnez aux grappes de chaque enquête des identifiants distincts. Si les mêmes grappes ont été revisitées, indiquez leur enquête dans {round}.</translation>
</message>
<message>
<source>The areas' urban share needs the survey's urban field. Choose it too.</source>
<translation>La part urbaine des zones exige le champ du milieu de résidence de l'enquête. Choisissez-le aussi.</translation>
</message>
<message>
<source>The sample is all urban or all rural, so the urban share can't be used.</source>
<translation>L'échantillon est entièrement urbain ou entièrement rural : la part urbaine ne peut donc pas servir.</translation>
</message>
<message>
<source>Of the {count} times, the sample was checked at {time}.</source>
<translation>Sur les {count} périodes, l'échantillon a été vérifié pour {time}.</translation>
</message>
<message>
<source>A model needs a sample in {fewest} areas or more, and only {count} have one.</source>
<translation>Un modèle exige un échantillon dans au moins {fewest} zones, et seules {count} en ont un.</translation>
</message>
<message>
<source>They are precise enough to publish in {count} of {areas} areas.</source>
<translation>Elles sont assez précises pour être publiées dans {count} zones sur {areas}.</translation>
</message>
<message>
<source>Their precision can't be judged while the input may be misread: {reasons}.</source>
<translation>Leur précision ne peut pas être jugée tant que les données d'entrée risquent d'être mal lues : {reasons}.</translation>
</message>
<message>
<source>It uses the weights, and needs measured errors: {count} of {areas} areas have one.</source>
<translation>Il utilise les poids, et exige des erreurs mesurées : {count} zones sur {areas} en ont une.</translation>
</message>
<message>
<source>It needs whole counts, and this outcome has fractions.</source>
<translation>Il exige des effectifs entiers, et cette variable d'intérêt a des valeurs fractionnaires.</translation>
</message>
<message>
<source>The outcome is the same in every row, so there is nothing to model.</source>
<translation>La variable d'intérêt est identique dans toutes les lignes : il n'y a rien à modéliser.</translation>
</message>
<message>
<source>It works with few clusters per area, and its urban term allows for how towns were sampled.</source>
<translation>Il fonctionne avec peu de grappes par zone, et son terme urbain tient compte de la façon dont les villes ont été échantillonnées.</translation>
</message>
<message>
<source>Towns are over-sampled or under-sampled, which would bias it. To use it, choose the survey's urban field and the areas' urban share.</source>
<translation>Les villes sont surreprésentées ou sous-représentées, ce qui le biaiserait. Pour pouvoir l'utiliser, choisissez le champ du milieu de résidence de l'enquête et la part urbaine des zones.</translation>
</message>
<message>
<source>It ignores the weights, and without an urban field nothing shows whether towns are over-sampled.</source>
<translation>Il ignore les poids, et sans champ du milieu de résidence, rien n'indique si les villes sont surreprésentées.</translation>
</message>
<message>
<source>It works with few clusters per area, and nothing shows that towns are over-sampled.</source>
<translation>Il fonctionne avec peu de grappes par zone, et rien n'indique que les villes soient surreprésentées.</translation>
</message>
<message>
<source>The typical sampled area has {clusters:.0f} clusters and {cases:.0f} cases.</source>
<translation>Une zone échantillonnée typique compte {clusters:.0f} grappes et {cases:.0f} cas.</translation>
</message>
<message>
<source>The typical sampled area has {cases:.0f} cases.</source>
<translation>Une zone échantillonnée typique compte {cases:.0f} cas.</translation>
</message>
<message>
<source>Of {areas} areas, {no_sample} have no sample and {no_variance} have no usable variance.</source>
<translation>Sur {areas} zones, sans échantillon : {no_sample} ; sans variance utilisable : {no_variance}.</translation>
</message>
<message>
<source>{count} rows have a weight over {times} times the median. The largest weight is {most:.0f} times the median.</source>
<translation>{count} lignes ont un poids supérieur à {times} fois la médiane. Le poids maximal vaut {most:.0f} fois la médiane.</translation>
</message>
<message>
<source>By field “{field}”, {sampled:.0%} of the sample is urban, and {weighted:.0%} after weighting.</source>
<translation>D'après le champ « {field} », l'échantillon est urbain à {sampled:.0%}, et à {weighted:.0%} après pondération.</translation>
</message>
<message>
<source>{points:.2g} percentage points</source>
<translation>{points:.2g} points de pourcentage</translation>
</message>
<message>
<source>Too few areas could be scored for the validation to pass the model.</source>
<translation>Trop peu de zones ont pu être évaluées pour que le modèle soit validé.</translation>
</message>
<message>
<source>The model passed validation.</source>
<translation>Le modèle a réussi la validation.</translation>
</message>
<message>
<source>The model failed validation.</source>
<translation>Le modèle a échoué à la validation.</translation>
</message>
<message>
<source>With the data of {time} left out, {inside} of {areas} direct estimates of that time fell within the 95% range that it predicted. All areas share the trend, so one surprise in it can fail the test.</source>
<translation>Les données de {time} étant mises de côté, {inside} estimations directes de cette période sur {areas} se situaient dans l'intervalle prédit à 95 %. La tendance étant commune à toutes les zones, un seul écart imprévu de celle-ci peut faire échouer le test.</translation>
</message>
<message>
<source>With all rounds of their area left out, {inside} of {estimates} direct estimates, from {areas} areas, fell within the 95% range that it predicted.</source>
<translation>Toutes les vagues de leur zone étant mises de côté, {inside} estimations directes sur {estimates}, issues de {areas} zones, se situaient dans l'intervalle prédit à 95 %.</translation>
</message>
<message>
<source>The direct estimates of {inside} of {areas} areas are within its 95% range. No area was left out, since the model's data were not given again, so this test is weak.</source>
<translation>Les estimations directes de {inside} zones sur {areas} se situent dans sa fourchette à 95 %. Aucune zone n'a été mise de côté, car les données du modèle n'ont pas été fournies à nouveau : le test est donc peu exigeant.</translation>
</message>
<message>
<source>With their data left out, {inside} of {areas} parents fell within the 95% range that it predicted. This tests nothing about the differences inside a parent.</source>
<translation>Leurs données étant mises de côté, {inside} zones parentes sur {areas} sont tombées dans la fourchette à 95 % qu'il prédisait. Cela ne teste en rien les différences au sein d'une zone parente.</translation>
</message>
<message>
<source>With their data left out, {inside} of {areas} areas fell within the 95% range that it predicted.</source>
<translation>Leurs données étant mises de côté, {inside} zones sur {areas} sont tombées dans la fourchette à 95 % qu'il prédisait.</translation>
</message>
<message>
<source>It misses too often, so its intervals are too narrow. Check its priors and covariates.</source>
<translation>Il se trompe trop souvent : ses intervalles sont donc trop étroits. Vérifiez ses lois a priori et ses covariables.</translation>
</message>
<message>
<source>Overall it is {amount} above the direct estimates, which is more than sampling explains.</source>
<translation>Dans l'ensemble, il dépasse les estimations directes de {amount}, soit plus que ne l'explique l'échantillonnage.</translation>
</message>
<message>
<source>Overall it is {amount} below the direct estimates, which is more than sampling explains.</source>
<translation>Dans l'ensemble, il est inférieur aux estimations directes de {amount}, soit plus que ne l'explique l'échantillonnage.</translation>
</message>
<message>
<source>Validation can find bias or a wrong model. It can't show that the limits are wide enough, because the direct estimates' own errors hide narrow limits.</source>
<translation>La validation peut déceler un biais ou un modèle erroné. Elle ne peut pas montrer que les intervalles sont assez larges, car les erreurs propres aux estimations directes masquent les intervalles trop étroits.</translation>
</message>
<message>
<source>Areas scored</source>
<translation>Zones évaluées</translation>
</message>
<message>
<source>Those whose direct estimate has a measured error.</source>
<translation>Celles dont l'estimation directe a une erreur mesurée.</translation>
</message>
<message>
<source>Prediction minus direct estimate, on average.</source>
<translation>Prédiction moins estimation directe, en moyenne.</translation>
</message>
<message>
<source>Includes the direct estimates' own error.</source>
<translation>Inclut l'erreur propre aux estimations directes.</translation>
</message>
<message>
<source>Should be near 80%.</source>
<translation>Devrait être proche de 80 %.</translation>
</message>
<message>
<source>Should be near 95%.</source>
<translation>Devrait être proche de 95 %.</translation>
</message>
<message>
<source>Interval score</source>
<translation>Score d'intervalle</translation>
</message>
<message>
<source>For comparing models: lower is better.</source>
<translation>Pour comparer des modèles : plus il est bas, mieux c'est.</translation>
</message>
<message>
<source>For comparing models: higher is better.</source>
<translation>Pour comparer des modèles : plus il est élevé, mieux c'est.</translation>
</message>
<message>
<source>Measure</source>
<translation>Mesure</translation>
</message>
<message>
<source>Value</source>
<translation>Valeur</translation>
</message>
<message>
<source>Meaning</source>
<translation>Signification</translation>
</message>
<message>
<source>A disaggregation is validated for all groups together. Leave the group empty.</source>
<translation>Une désagrégation se valide tous groupes confondus. Laissez le groupe vide.</translation>
</message>
<message>
<source>these are not the fit's parents. Choose the same areas that the fit was made with.</source>
<translation>ce ne sont pas les zones parentes de l'ajustement. Choisissez les zones qui ont servi à l'ajustement.</translation>
</message>
<message>
<source>No area of this fit has a direct estimate with a measured error, so there is nothing to compare the model with.</source>
<translation>Aucune zone de cet ajustement n'a d'estimation directe avec une erreur mesurée : il n'y a donc rien à quoi comparer le modèle.</translation>
</message>
<message>
<source>If it was fitted by group, name one.</source>
<translation>S'il a été ajusté par groupe, indiquez-en un.</translation>
</message>
<message>
<source>No area with a direct estimate has a prediction with an error, so none can be scored.</source>
<translation>Aucune zone dotée d'une estimation directe n'a de prédiction assortie d'une erreur : aucune ne peut donc être évaluée.</translation>
</message>
<message>
<source>For {subject}: {finding}</source>
<translation>Pour {subject} : {finding}</translation>
</message>
<message>
<source>Choose 2 folds or more, or 0 to leave out one area at a time.</source>
<translation>Choisissez 2 blocs ou plus, ou 0 pour mettre de côté une zone à la fois.</translation>
</message>
<message>
<source>Direct estimates can't be validated: they use no model, so they predict nothing for an area that is left out. Their standard errors say how good they are.</source>
<translation>Les estimations directes ne peuvent pas être validées : sans modèle, elles ne prédisent rien pour une zone mise de côté. Leurs erreurs types indiquent leur qualité.</translation>
</message>
<message>
<source>This fit was aggregated, benchmarked or otherwise derived from another, and can't be made again from data. Validate the fit that the estimator saved.</source>
<translation>Cet ajustement a été agrégé, calé ou autrement dérivé d'un autre, et ne peut pas être refait à partir des données. Validez l'ajustement enregistré par l'estimateur.</translation>
</message>
<message>
<source>This fit has no measure of uncertainty. Estimate again with bootstrap replicates.</source>
<translation>Cet ajustement n'a aucune mesure d'incertitude. Refaites l'estimation avec des réplications bootstrap.</translation>
</message>
<message>
<source>This fit does not say how it was made, so it can't be validated. Estimate again.</source>
<translation>Cet ajustement n'indique pas comment il a été produit, et ne peut donc pas être validé. Refaites l'estimation.</translation>
</message>
<message>
<source>No area was left out, because the model can't be fitted again without these inputs: {names}. Choose them too.</source>
<translation>Aucune zone n'a été mise de côté, car le modèle ne peut pas être réajusté sans ces entrées : {names}. Choisissez-les aussi.</translation>
</message>
<message>
<source>To leave out the last round, a fit needs data at three times or more, so that two are left to show a trend. This one has {count}. Leave out areas instead.</source>
<translation>Pour mettre de côté la dernière vague, il faut des données sur au moins trois périodes, afin qu'il en reste deux pour dégager une tendance. Cet ajustement en a {count}. Mettez plutôt des zones de côté.</translation>
</message>
<message>
<source>The model can't be fitted without these areas, so they are not scored: {areas}. {reason}</source>
<translation>Le modèle ne peut pas être ajusté sans ces zones, qui ne sont donc pas évaluées : {areas}. {reason}</translation>
</message>
<message>
<source>{count} of the validation's fits did not converge, so its scores are rough.</source>
<translation>{count} des ajustements de la validation n'ont pas convergé : ses scores sont donc approximatifs.</translation>
</message>
<message>
<source>These are not the data that the fit was made from: the direct estimates differ in {areas}. Give the same table, with the same filter.</source>
<translation>Ce ne sont pas les données qui ont servi à l'ajustement : les estimations directes diffèrent dans {areas}. Fournissez la même table, avec le même filtre.</translation>
</message>
<message>
<source>not scored: no direct estimate</source>
<translation>non évaluée : pas d'estimation directe</translation>
</message>
<message>
<source>no sample</source>
<translation>pas d'échantillon</translation>
</message>
<message>
<source>not scored: no measured error</source>
<translation>non évaluée : pas d'erreur mesurée</translation>
</message>
<message>
<source>not scored: no prediction</source>
<translation>non évaluée : pas de prédiction</translation>
</message>
<message>
<source>the survey is well above the model</source>
<translation>l'enquête est nettement au-dessus du modèle</translation>
</message>
<message>
<source>the survey is well below the model</source>
<translation>l'enquête est nettement en dessous du modèle</translation>
</message>
<message>
<source>The model did not converge, so do not publish these estimates (R-hat {rhat:.3f}, {ess:.0f} effective draws, {divergences} divergent).</source>
<translation>Le modèle n'a pas convergé : ne publiez donc pas ces estimations (R-hat {rhat:.3f}, {ess:.0f} tirages effectifs, {divergences} divergents).</translation>
</message>
<message>
<source>It is far from converging, so more draws are unlikely to help. Use fewer covariates or a simpler model.</source>
<translation>Il est loin de converger : davantage de tirages n'aideront sans doute pas. Utilisez moins de covariables ou un modèle plus simple.</translation>
</message>
<message>
<source>Try more draws, fewer covariates or a simpler model.</source>
<translation>Essayez davantage de tirages, moins de covariables ou un modèle plus simple.</translation>
</message>
<message>
<source>The model's numbers overflowed. Look for extreme values in the outcome and the covariates, such as -9999 for “missing”.</source>
<translation>Les calculs du modèle ont débordé. Cherchez des valeurs extrêmes dans la variable d'intérêt et les covariables, comme -9999 pour « manquant ».</translation>
</message>
<message>
<source>The PyMC engine needs the Python packages pymc and numba, and this one could not be loaded: {problem}. Choose the built-in engine, which fits the same model, or install them.</source>
<translation>Le moteur PyMC nécessite les paquets Python pymc et numba, et celui-ci n'a pas pu être chargé : {problem}. Choisissez le moteur intégré, qui ajuste le même modèle, ou installez-les.</translation>
</message>
<message>
<source>PyMC found no starting values under which the data are possible. Look for extreme values in the outcome and the covariates, or choose the built-in engine.</source>
<translation>PyMC n'a trouvé aucune valeur initiale compatible avec les données. Cherchez des valeurs extrêmes dans la variable d'intérêt et les covariables, ou choisissez le moteur intégré.</translation>
</message>
<message>
<source>PyMC made {draws} draws in {chains} chains. Largest R-hat: {rhat:.3f}. Smallest effective sample size: {ess:.0f} for an estimate, {other:.0f} for a parameter. Divergent draws: {divergences}.</source>
<translation>PyMC a fait {draws} tirages en {chains} chaînes. R-hat maximal : {rhat:.3f}. Taille effective d'échantillon minimale : {ess:.0f} pour une estimation, {other:.0f} pour un paramètre. Tirages divergents : {divergences}.</translation>
</message>
<message>
<source>No area has usable data, so there is nothing to fit. Check the outcome and its filter.</source>
<translation>Aucune zone n'a de données utilisables : il n'y a rien à ajuster. Vérifiez la variable d'intérêt et son filtre.</translation>
</message>
<message>
<source>The outcome is 0 everywhere, so no model can be fitted. Check how it is coded.</source>
<translation>La variable d'intérêt vaut 0 partout : aucun modèle ne peut être ajusté. Vérifiez son codage.</translation>
</message>
<message>
<source>The outcome is 100% everywhere, so no model can be fitted. Check how it is coded.</source>
<translation>La variable d'intérêt vaut 100 % partout : aucun modèle ne peut être ajusté. Vérifiez son codage.</translation>
</message>
<message>
<source>Covariates can't be chosen from data on larger areas alone. Name a few, and turn {select} off.</source>
<translation>Les covariables ne peuvent pas être choisies à partir des seules données de zones plus grandes. Indiquez-en quelques-unes, et désactivez {select}.</translation>
</message>
<message>
<source>No area has a neighbour, so the area effects are independent, not spatial.</source>
<translation>Aucune zone n'a de voisine : les effets de zone sont donc indépendants, et non spatiaux.</translation>
</message>
<message>
<source>Without a spatial area effect, neighbours give no information on an area's slope. Varying slopes then only let areas with unusual values of {names} differ more from the model.</source>
<translation>Sans effet de zone spatial, les voisines ne disent rien de la pente d'une zone. Les pentes variables permettent alors seulement aux zones ayant des valeurs inhabituelles de {names} de s'écarter davantage du modèle.</translation>
</message>
<message>
<source>a curve or a varying slope needs numbers that are not categories, here with at least {count} different values. Use it as an ordinary covariate.</source>
<translation>une courbe ou une pente variable exige des nombres qui ne sont pas des catégories, ici avec au moins {count} valeurs différentes. Utilisez-le comme covariable ordinaire.</translation>
</message>
<message>
<source>{draws} draws of {cells} areas and groups are too many for the memory. Keep {most} draws at most.</source>
<translation>{draws} tirages de {cells} zones et groupes ne tiennent pas en mémoire. Gardez au plus {most} tirages.</translation>
</message>
<message>
<source>Gaps between groups could differ by area.</source>
<translation>Les écarts entre groupes pouvaient varier selon la zone.</translation>
</message>
<message>
<source>Area effects were spatial ({source}).</source>
<translation>Les effets de zone étaient spatiaux ({source}).</translation>
</message>
<message>
<source>Area effects were independent.</source>
<translation>Les effets de zone étaient indépendants.</translation>
</message>
<message>
<source>The effects of {names} were smooth curves (penalised splines; {source}).</source>
<translation>Les effets de {names} étaient des courbes lisses (splines pénalisées ; {source}).</translation>
</message>
<message>
<source>The slopes of {names} could differ by area ({source}).</source>
<translation>Les pentes de {names} pouvaient varier selon la zone ({source}).</translation>
</message>
<message>
<source>These covariates changed over time, and were used without transformation: {names}.</source>
<translation>Ces covariables variaient dans le temps, et ont été utilisées sans transformation : {names}.</translation>
</message>
<message>
<source>The estimates for {times} are predictions: no area has data then.</source>
<translation>Les estimations pour {times} sont des prédictions : aucune zone n'a alors de données.</translation>
</message>
<message>
<source>Covariate “{name}” varies by only {sd}, so the prior holds its effect near zero. Multiply it by {factor:.0f} to let it count.</source>
<translation>La covariable « {name} » ne varie que de {sd} : la loi a priori maintient donc son effet près de zéro. Multipliez-la par {factor:.0f} pour qu'elle compte.</translation>
</message>
<message>
<source>Areas with data: {sampled}. Predicted by the model alone: {count}.</source>
<translation>Zones avec données : {sampled}. Prédites par le seul modèle : {count}.</translation>
</message>
<message>
<source>These are {areas}.</source>
<translation>Il s'agit de : {areas}.</translation>
</message>
<message>
<source>Informed only by their parent's clusters that have no area: {count}. These are {areas}.</source>
<translation>Zones renseignées seulement par les grappes sans zone de leur zone parente : {count}. Ce sont {areas}.</translation>
</message>
<message>
<source>That is over a quarter of the areas, so the map relies heavily on the model.</source>
<translation>C'est plus du quart des zones : la carte repose donc fortement sur le modèle.</translation>
</message>
<message>
<source>The age bands were estimated separately. Where they are combined, each has the same weight.</source>
<translation>Les tranches d'âge ont été estimées séparément. Là où elles sont combinées, chacune a le même poids.</translation>
</message>
<message>
<source>The groups by {names} were estimated separately, then combined by land area.</source>
<translation>Les groupes selon {names} ont été estimés séparément, puis combinés selon la superficie.</translation>
</message>
<message>
<source>The groups by {names} were estimated separately, then combined by population.</source>
<translation>Les groupes selon {names} ont été estimés séparément, puis combinés selon la population.</translation>
</message>
<message>
<source>The spreads of the random effects had gamma priors, which rule out a spread of 0 ({source}).</source>
<translation>Les dispersions des effets aléatoires avaient des lois a priori gamma, qui excluent une dispersion de 0 ({source}).</translation>
</message>
<message>
<source>Priors penalised complexity ({source}), with P(sigma &gt; {sigma_u:g}) = {sigma_alpha:g}.</source>
<translation>Les lois a priori pénalisaient la complexité ({source}), avec P(sigma &gt; {sigma_u:g}) = {sigma_alpha:g}.</translation>
</message>
<message>
<source>The model reads {rows} survey rows, in {clusters} clusters.</source>
<translation>Le modèle lit {rows} lignes d'enquête, dans {clusters} grappes.</translation>
</message>
<message>
<source>{count} cluster ids also occur in another area. There they count as different clusters.</source>
<translation>{count} identifiants de grappe figurent aussi dans une autre zone. Ils y comptent comme des grappes différentes.</translation>
</message>
<message>
<source>No cluster holds two cases of one group, so the beta-binomial model is the binomial one.</source>
<translation>Aucune grappe ne contient deux cas d'un même groupe : le modèle bêta-binomial se réduit donc au modèle binomial.</translation>
</message>
<message>
<source>These have no events, or only events: {names}. Each has an effect of its own, so its estimates are pushed to the extreme and look too certain. Merge it with another, or use a simpler model.</source>
<translation>Il n'y a aucun événement, ou uniquement des événements, dans : {names}. Chacun a un effet propre : ses estimations sont donc poussées à l'extrême et paraissent trop sûres. Fusionnez-le avec un autre, ou utilisez un modèle plus simple.</translation>
</message>
<message>
<source>The replicate weights give {effect:.2f} times the variance that these clusters do.</source>
<translation>Les poids de réplication donnent {effect:.2f} fois la variance obtenue avec ces grappes.</translation>
</message>
<message>
<source>The model allows for that.</source>
<translation>Le modèle en tient compte.</translation>
</message>
<message>
<source>This family can't allow for that. Choose the automatic family, or a Fay-Herriot model.</source>
<translation>Cette famille ne peut pas en tenir compte. Choisissez la famille automatique, ou un modèle de Fay-Herriot.</translation>
</message>
<message>
<source>No cluster field was chosen, so each row counts as one cluster.</source>
<translation>Aucun champ de grappe n'a été choisi : chaque ligne compte donc comme une grappe.</translation>
</message>
<message>
<source>No cluster field was chosen, so each row counts as one person, sampled individually. If the survey was drawn in clusters, the intervals are too narrow: choose the cluster field.</source>
<translation>Aucun champ de grappe n'a été choisi : chaque ligne compte donc comme une personne tirée isolément. Si l'enquête a été tirée par grappes, les intervalles sont trop étroits : choisissez le champ de grappe.</translation>
</message>
<message>
<source>Clusters vary more where the mean is high. On the outcome's own scale the model does not allow for this, so the limits of high areas are too narrow. If only a few values are negative, check them: an amount without negative values can be modelled on the log scale.</source>
<translation>Les grappes varient davantage là où la moyenne est élevée. Sur l'échelle propre de la variable, le modèle n'en tient pas compte : les bornes des zones à valeur élevée sont donc trop étroites. Si seules quelques valeurs sont négatives, vérifiez-les : un montant sans valeur négative peut être modélisé sur l'échelle logarithmique.</translation>
</message>
<message>
<source>The sampling variances are modelled from each area's own error and its number of clusters.</source>
<translation>Les variances d'échantillonnage sont modélisées à partir de l'erreur de chaque zone et de son nombre de grappes.</translation>
</message>
<message>
<source>No row of “{table}” has both an estimate and a positive standard error, so there is nothing to fit. Check the fields of the estimate and its error.</source>
<translation>Aucune ligne de « {table} » n'a à la fois une estimation et une erreur type positive : il n'y a rien à ajuster. Vérifiez les champs de l'estimation et de son erreur.</translation>
</message>
<message>
<source>Estimates of exactly 0 or 1 have no effective sample size where “{field}” is {areas}. Each was given the other rows' median, {size:.0f}. Choose the field of effective sample sizes if you have one.</source>
<translation>Les estimations valant exactement 0 ou 1 n'ont pas de taille d'échantillon effective là où « {field} » vaut {areas}. Chacune a reçu la médiane des autres lignes, {size:.0f}. Choisissez le champ des tailles effectives si vous en avez un.</translation>
</message>
<message>
<source>{count} estimates of exactly 0 or 1 are used as data: they mean that none, or all, of the sample has the outcome.</source>
<translation>{count} estimations valant exactement 0 ou 1 sont utilisées comme données : elles signifient que personne dans l'échantillon n'est concerné, ou que tout le monde l'est.</translation>
</message>
<message>
<source>{count} estimates have no positive standard error, and are not used: {areas}. {tool} can repair such errors.</source>
<translation>{count} estimations n'ont pas d'erreur type positive, et ne sont pas utilisées : {areas}. {tool} peut corriger ces erreurs.</translation>
</message>
<message>
<source>Estimates can be read as counts only under the logit or log link. Choose one of them, or do not read the estimates as counts.</source>
<translation>Les estimations ne peuvent être lues comme des effectifs qu'avec le lien logit ou log. Choisissez l'un des deux, ou ne lisez pas les estimations comme des effectifs.</translation>
</message>
<message>
<source>Leaving out zeros pushes all estimates up. The logit and log links can use them.</source>
<translation>Exclure les zéros tire toutes les estimations vers le haut. Les liens logit et log peuvent les utiliser.</translation>
</message>
<message>
<source>The outcome is rare, so each estimate was read as a count of events in its effective sample.</source>
<translation>Le phénomène est rare : chaque estimation a donc été lue comme un nombre d'événements dans son échantillon effectif.</translation>
</message>
<message>
<source>The typical estimate is based on about {events:.0f} events. With so few, this model overestimates a rare outcome. {switch}.</source>
<translation>Une estimation typique repose sur environ {events:.0f} événements. Avec si peu d'événements, ce modèle surestime un phénomène rare. {switch}.</translation>
</message>
<message>
<source>Rows of “{table}” with an empty group ({fields}) are for several groups together, and were not used. These areas have no other estimate: {areas}. Give them a row for each group, or run the model without groups on the rows for all groups together.</source>
<translation>Les lignes de « {table} » dont un groupe est vide ({fields}) regroupent plusieurs groupes, et n'ont pas été utilisées. Ces zones n'ont pas d'autre estimation : {areas}. Donnez-leur une ligne par groupe, ou lancez le modèle sans groupes sur les lignes tous groupes confondus.</translation>
</message>
<message>
<source>This concerns {times}.</source>
<translation>Cela concerne {times}.</translation>
</message>
<message>
<source>Differences between the areas of one parent come from covariates, the mix of groups and smoothing across borders, not from data on those areas. The quality flag rates each estimate's own precision, not these differences.</source>
<translation>Les différences entre les zones d'une même zone parente viennent des covariables, de la composition par groupe et du lissage par-delà les limites, et non de données sur ces zones. L'indicateur de qualité juge la précision de chaque estimation, et non ces différences.</translation>
</message>
<message>
<source>Do not rank or fund the areas of one parent by these estimates, even those that are flagged “publish”.</source>
<translation>Ne classez pas et ne financez pas les zones d'une même zone parente d'après ces estimations, même celles marquées « publish ».</translation>
</message>
<message>
<source>The covariates and groups explain {share:.0%} of the variation inside parents, if they act there as they do between parents. The rest can't be assigned to particular areas, and widens the intervals.</source>
<translation>Les covariables et les groupes expliquent {share:.0%} de la variation au sein des zones parentes, s'ils y agissent comme entre zones parentes. Le reste ne peut pas être attribué à des zones précises, et élargit les intervalles.</translation>
</message>
<message>
<source>The covariates add nothing beyond the mix of groups. Their slopes still move the estimates, so part of the differences shown may be noise. Use fewer covariates, or none.</source>
<translation>Les covariables n'apportent rien au-delà de la composition par groupe. Leurs pentes déplacent tout de même les estimations : une partie des différences affichées peut donc être du bruit. Utilisez moins de covariables, ou aucune.</translation>
</message>
<message>
<source>The covariates add nothing inside parents: their effect is not clearly different from zero. Their slopes still move the estimates, so the differences shown may be noise, even if they are large. Use fewer covariates, or none.</source>
<translation>Les covariables n'apportent rien au sein des zones parentes : leur effet n'est pas nettement différent de zéro. Leurs pentes déplacent tout de même les estimations : les différences affichées peuvent donc être du bruit, même si elles sont grandes. Utilisez moins de covariables, ou aucune.</translation>
</message>
<message>
<source>The covariates add nothing inside parents: none of them varies there. The mix of groups varies, but its effect is not clearly different from zero, so the differences shown may be noise.</source>
<translation>Les covariables n'apportent rien au sein des zones parentes : aucune n'y varie. La composition par groupe y varie, mais son effet n'est pas nettement différent de zéro : les différences affichées peuvent donc être du bruit.</translation>
</message>
<message>
<source>The covariates add nothing inside parents: none of them varies there. Each estimate then says little more than its parent's figure.</source>
<translation>Les covariables n'apportent rien au sein des zones parentes : aucune n'y varie. Chaque estimation n'en dit alors guère plus que le chiffre de sa zone parente.</translation>
</message>
<message>
<source>Data on {sampled} parents were disaggregated to {count} areas.</source>
<translation>Les données de {sampled} zones parentes ont été désagrégées en {count} zones.</translation>
</message>
<message>
<source>These parents have no data, so their areas are predicted by the model alone: {parents}.</source>
<translation>Ces zones parentes n'ont pas de données ; leurs zones sont donc prédites par le seul modèle : {parents}.</translation>
</message>
<message>
<source>The data on these parents were not used, so their areas are predicted by the model alone: {parents}.</source>
<translation>Les données de ces zones parentes n'ont pas été utilisées ; leurs zones sont donc prédites par le seul modèle : {parents}.</translation>
</message>
<message>
<source>In these parents, the average of the areas is over three standard errors from the direct estimate: {parents}.</source>
<translation>Dans ces zones parentes, la moyenne des zones est à plus de trois erreurs types de l'estimation directe : {parents}.</translation>
</message>
<message>
<source>a Bayesian area-level (Fay-Herriot) model of the direct estimates</source>
<translation>un modèle bayésien au niveau des zones (Fay-Herriot) appliqué aux estimations directes</translation>
</message>
<message>
<source>Each area's sampling variance was moved towards what the others suggest for its sample size.</source>
<translation>La variance d'échantillonnage de chaque zone a été rapprochée de ce que les autres suggèrent pour sa taille d'échantillon.</translation>
</message>
<message>
<source>A former area's estimate was read as the population-weighted mean of the current areas in it.</source>
<translation>L'estimation d'une ancienne zone a été lue comme la moyenne des zones actuelles qu'elle contient, pondérée par la population.</translation>
</message>
<message>
<source>a Bayesian model that disaggregates the direct estimates of larger areas</source>
<translation>un modèle bayésien qui désagrège les estimations directes de zones plus grandes</translation>
</message>
<message>
<source>usable direct estimates</source>
<translation>estimations directes utilisables</translation>
</message>
<message>
<source>The typical area has under 3 clusters, so this model's limits will be too narrow even with pooled variances. Reading shares and rates as counts helps, and the unit-level model does better.</source>
<translation>Une zone typique compte moins de 3 grappes : les intervalles de ce modèle seront donc trop étroits, même avec des variances mises en commun. Lire les proportions et les taux comme des effectifs y aide, et le modèle au niveau des unités fait mieux.</translation>
</message>
<message>
<source>The typical area's error comes from only {count:.0f} clusters, so this model's limits will be too narrow. {switch}, or use the unit-level model.</source>
<translation>L'erreur d'une zone typique ne repose que sur {count:.0f} grappes : les intervalles de ce modèle seront donc trop étroits. {switch}, ou utilisez le modèle au niveau des unités.</translation>
</message>
<message>
<source>The range is only about {km} km. If the points were displaced by up to 10 km, as DHS does it, the surface's fine detail is misplaced and its errors are too small.</source>
<translation>La portée n'est que d'environ {km} km. Si les points ont été déplacés jusqu'à 10 km, comme dans les EDS, les détails fins de la surface sont mal placés et ses erreurs sont trop faibles.</translation>
</message>
<message>
<source>The pixels are coarse for a range of about {km} km. Choose a pixel size of {size} m or less.</source>
<translation>Les pixels sont grossiers pour une portée d'environ {km} km. Choisissez une taille de pixel de {size} m ou moins.</translation>
</message>
<message>
<source>The field was fitted at {count} knots, which miss {share:.1%} of its variance at the clusters.</source>
<translation>Le champ spatial a été ajusté sur {count} nœuds, qui laissent échapper {share:.1%} de sa variance au niveau des grappes.</translation>
</message>
<message>
<source>The surface is smoother than the data allow. Choose more knots.</source>
<translation>La surface est plus lisse que ne le justifient les données. Choisissez plus de nœuds.</translation>
</message>
<message>
<source>The model has no urban term and uses no weights. If the survey over-samples towns, as most do, the estimates are biased towards them. Choose the urban field and an urban raster.</source>
<translation>Le modèle n'a pas de terme urbain et n'utilise pas les poids. Si l'enquête surreprésente les villes, comme la plupart, les estimations sont biaisées vers celles des villes. Choisissez le champ du milieu de résidence et un raster urbain.</translation>
</message>
<message>
<source>The prior gives the range a 50% chance of being below {km} km.</source>
<translation>La loi a priori donne à la portée une chance sur deux d'être inférieure à {km} km.</translation>
</message>
<message>
<source>Each cluster has one value, so the nugget can't be separated from tau. So tau includes both.</source>
<translation>Chaque grappe n'a qu'une valeur : l'effet de pépite ne peut donc pas être distingué de tau. Tau inclut donc les deux.</translation>
</message>
<message>
<source>{draws} draws of {clusters} clusters are too many for the memory. Keep {most} draws at most.</source>
<translation>{draws} tirages de {clusters} grappes ne tiennent pas en mémoire. Gardez au plus {most} tirages.</translation>
</message>
<message>
<source>PyMC can hold {most} knots at most. Choose fewer, or the built-in engine.</source>
<translation>PyMC accepte au plus {most} nœuds. Choisissez-en moins, ou le moteur intégré.</translation>
</message>
<message>
<source>a Bayesian geostatistical model</source>
<translation>un modèle géostatistique bayésien</translation>
</message>
<message>
<source>“{table}” is not a point layer. Choose the cluster points too, or make points of it with the tool “Create points layer from table”.</source>
<translation>« {table} » n'est pas une couche de points. Choisissez aussi les points des grappes, ou convertissez-la avec l'outil « Créer une couche de points à partir d'une table ».</translation>
</message>
<message>
<source>“{table}” has no points. Give the cluster points as {clusters}, or make points of its rows.</source>
<translation>« {table} » n'a pas de points. Fournissez les points des grappes dans {clusters}, ou convertissez ses lignes en points.</translation>
</message>
<message>
<source>Each cluster had an effect of its own (a nugget).</source>
<translation>Chaque grappe avait son propre effet (effet de pépite).</translation>
</message>
<message>
<source>With no population raster, the surface was averaged over each area's land, with equal weight for all parts.</source>
<translation>Faute de raster de population, la surface a été moyennée sur le territoire de chaque zone, avec le même poids pour toutes ses parties.</translation>
</message>
<message>
<source>The surface was averaged over each area by population.</source>
<translation>La surface a été moyennée sur chaque zone, selon la population.</translation>
</message>
<message>
<source>The spatial field had a Matérn correlation, whose range had a prior median of {km:.3g} km.</source>
<translation>Le champ spatial avait une corrélation de Matérn, dont la portée avait une médiane a priori de {km:.3g} km.</translation>
</message>
<message>
<source>This fit was made from cluster points. Give the survey, points, areas and rasters again.</source>
<translation>Cet ajustement a été fait à partir des points des grappes. Fournissez de nouveau l'enquête, les points, les zones et les rasters.</translation>
</message>
<message>
<source>This fit was made from the survey's own points. Leave the cluster points empty.</source>
<translation>Cet ajustement a été fait à partir des points de l'enquête elle-même. Laissez vides les points des grappes.</translation>
</message>
<message>
<source>Give the same population, covariate and urban rasters as this fit was made with.</source>
<translation>Fournissez les mêmes rasters de population, de covariables et urbain que ceux qui ont servi à cet ajustement.</translation>
</message>
<message>
<source>The threshold is {threshold:g}, but a share must be between 0 and 1. For 20%, give 0.2.</source>
<translation>Le seuil vaut {threshold:g}, or une proportion est entre 0 et 1. Pour 20 %, saisissez 0.2.</translation>
</message>
<message>
<source>Areas with clusters: {sampled}. Predicted from their surroundings: {count}.</source>
<translation>Zones avec grappes : {sampled}. Prédites d'après leurs environs : {count}.</translation>
</message>
<message>
<source>{names} are known only at the clusters, so the surface and the areas use their average in the survey everywhere. This hides any differences that they cause. To map those differences, give them as rasters.</source>
<translation>Les prédicteurs {names} ne sont connus qu'aux grappes : la surface et les zones utilisent donc partout leur moyenne dans l'enquête. Cela masque les différences qu'ils causent. Pour cartographier ces différences, fournissez-les sous forme de rasters.</translation>
</message>
<message>
<source>No cluster field was chosen, so the rows at one point count as one cluster.</source>
<translation>Aucun champ de grappe n'a été choisi : les lignes situées en un même point comptent donc comme une grappe.</translation>
</message>
<message>
<source>it is empty in every row that could be used. Choose another field.</source>
<translation>il est vide dans toutes les lignes utilisables. Choisissez un autre champ.</translation>
</message>
<message>
<source>the rows of these clusters are at different points: {ids}. Choose a field that is unique to each cluster, or leave the cluster field empty.</source>
<translation>les lignes de ces grappes sont en des points différents : {ids}. Choisissez un champ propre à chaque grappe, ou laissez le champ de grappe vide.</translation>
</message>
<message>
<source>No point of “{layer}” has a location: all are empty or at (0, 0). Check its coordinates.</source>
<translation>Aucun point de « {layer} » n'est localisé : tous sont vides ou en (0, 0). Vérifiez ses coordonnées.</translation>
</message>
<message>
<source>{count} clusters are very far from the others, so the surface and its mean leave their surroundings out: {ids}. Check their coordinates. If they are right, choose areas that contain them.</source>
<translation>{count} grappes sont très éloignées des autres ; la surface et sa moyenne laissent donc de côté leurs alentours : {ids}. Vérifiez leurs coordonnées. Si elles sont justes, choisissez des zones qui les contiennent.</translation>
</message>
<message>
<source>No areas were chosen, so the surface and its one mean cover the clusters' surroundings. They are near longitude {longitude:.0f}, latitude {latitude:.0f}. If that is wrong, check the CRS, and that x and y are not swapped.</source>
<translation>Aucune zone n'a été choisie : la surface et son unique moyenne couvrent donc les environs des grappes. Celles-ci sont vers la longitude {longitude:.0f} et la latitude {latitude:.0f}. Si c'est faux, vérifiez le SCR, et que x et y ne sont pas permutés.</translation>
</message>
<message>
<source>the clusters' surroundings</source>
<translation>les environs des grappes</translation>
</message>
<message>
<source>{count} clusters are outside the areas, but are still used for the surface. The {near} of them within 10 km of an area count towards its direct estimate.</source>
<translation>{count} grappes sont hors des zones, et contribuent quand même à la surface. Les {near} situées à 10 km au plus d'une zone comptent dans son estimation directe.</translation>
</message>
<message>
<source>Choose the survey's cluster field, by which its rows find their points.</source>
<translation>Choisissez le champ de grappe de l'enquête, qui relie ses lignes à leurs points.</translation>
</message>
<message>
<source>Two covariates are both named {names}. Leave one out, or rename it.</source>
<translation>Deux covariables portent le même nom, {names}. Retirez-en une, ou renommez-la.</translation>
</message>
<message>
<source>clusters</source>
<translation>grappes</translation>
</message>
<message>
<source>{count} clusters ({share:.1%} of the weight) have no point, or one at (0, 0), and were left out: {ids}.</source>
<translation>{count} grappes ({share:.1%} du poids) n'ont pas de point, ou un point en (0, 0), et ont été exclues : {ids}.</translation>
</message>
<message>
<source>{count} of {total} clusters lack a value in some covariate raster. Leave out the rasters that cover the least, or fill their gaps with {tool}.</source>
<translation>{count} grappes sur {total} n'ont pas de valeur dans au moins un raster de covariable. Retirez les rasters qui couvrent le moins, ou comblez leurs lacunes avec {tool}.</translation>
</message>
<message>
<source>Fill NoData</source>
<translation>Remplir les NoData</translation>
</message>
<message>
<source>{count} clusters lack a value in some covariate raster, and were left out: {ids}.</source>
<translation>{count} grappes n'ont pas de valeur dans au moins un raster de covariable, et ont été exclues : {ids}.</translation>
</message>
<message>
<source>A surface needs data at {fewest} or more different places, but there are {count}. Check the points' coordinates, the outcome and the layer's filter.</source>
<translation>Une surface exige des données en au moins {fewest} lieux différents, or il y en a {count}. Vérifiez les coordonnées des points, la variable d'intérêt et le filtre de la couche.</translation>
</message>
<message>
<source>{count} clusters share their location with another. All are kept, each as a cluster of its own.</source>
<translation>{count} grappes ont la même position qu'une autre. Toutes sont conservées, chacune comme une grappe distincte.</translation>
</message>
<message>
<source>No population raster was chosen, so an area's estimate gives equal weight to all of its land.</source>
<translation>Aucun raster de population n'a été choisi : l'estimation d'une zone donne donc le même poids à tout son territoire.</translation>
</message>
<message>
<source>The surface has {rows} rows and {columns} columns of pixels, about {km} km wide.</source>
<translation>La surface compte {rows} lignes et {columns} colonnes de pixels, d'environ {km} km de côté.</translation>
</message>
<message>
<source>The urban raster “{name}” runs from {low} to {high}. It must hold 1 for urban cells, 0 for rural ones, or a share between. {tool} makes one.</source>
<translation>Le raster urbain « {name} » va de {low} à {high}. Il doit contenir 1 pour les cellules urbaines, 0 pour les rurales, ou une proportion intermédiaire. {tool} en crée un.</translation>
</message>
<message>
<source>Urban shares from a population raster</source>
<translation>Parts urbaines à partir d'un raster de population</translation>
</message>
<message>
<source>A pixel size of {size} m gives more than {most} pixels, too many for the memory. Choose {fits} m or more.</source>
<translation>Avec des pixels de {size} m, il y en aurait plus de {most}, trop pour la mémoire. Choisissez {fits} m ou plus.</translation>
</message>
<message>
<source>A raster and another covariate are both named {names}. Leave one out, or rename the raster.</source>
<translation>Un raster et une autre covariable portent le même nom, {names}. Retirez l'un des deux, ou renommez le raster.</translation>
</message>
<message>
<source>Covariate rasters are read at the clusters. Choose the survey's cluster field.</source>
<translation>Les rasters de covariables sont lus à l'emplacement des grappes. Choisissez le champ de grappe de l'enquête.</translation>
</message>
<message>
<source>No cluster has a value in all of the rasters. Leave out those that cover the least.</source>
<translation>Aucune grappe n'a de valeur dans tous les rasters. Retirez ceux qui couvrent le moins.</translation>
</message>
<message>
<source>{count} clusters have no location or no raster value, and take their area's mean: {ids}.</source>
<translation>{count} grappes n'ont pas de position ou pas de valeur raster, et prennent la moyenne de leur zone : {ids}.</translation>
</message>
<message>
<source>The rasters have no values where the people of these areas live. Check their extents and their CRS.</source>
<translation>Les rasters n'ont pas de valeurs là où vivent les habitants de ces zones. Vérifiez leur emprise et leur SCR.</translation>
</message>
<message>
<source>Many people live where the raster values are far outside the range found at the clusters. Check these areas: {areas}.</source>
<translation>Beaucoup d'habitants vivent là où les valeurs des rasters sortent nettement de la plage observée aux grappes. Vérifiez ces zones : {areas}.</translation>
</message>
<message>
<source>The rasters do not cover all the people of these areas. The others are assumed to be similar to those covered: {areas}.</source>
<translation>Les rasters ne couvrent pas tous les habitants de ces zones. Les autres sont supposés semblables à ceux qui sont couverts : {areas}.</translation>
</message>
<message>
<source>These areas have no populated pixel with all covariates, so their estimates are empty: {areas}.</source>
<translation>Ces zones n'ont aucun pixel habité avec toutes les covariables ; leurs estimations sont donc vides : {areas}.</translation>
</message>
<message>
<source>Rasters are averaged over polygons, and “{table}” has none. Choose polygons as the areas.</source>
<translation>Les moyennes des rasters se calculent sur des polygones, et « {table} » n'en a pas. Choisissez des polygones comme zones.</translation>
</message>
<message>
<source>Data known only by parent are disaggregated by population. Give the population by area and {fields}.</source>
<translation>Les données connues seulement par zone parente sont désagrégées selon la population. Donnez la population par zone et par {fields}.</translation>
</message>
<message>
<source>Data known only by parent are disaggregated by population. Choose the population field.</source>
<translation>Les données connues seulement par zone parente sont désagrégées selon la population. Choisissez le champ de population.</translation>
</message>
<message>
<source>There are data on {parents}, but nobody lives there according to the population. Correct the population or the urban shares, or filter out those data.</source>
<translation>Il y a des données sur {parents}, mais personne n'y habite d'après la population. Corrigez la population ou les parts urbaines, ou écartez ces données par un filtre.</translation>
</message>
<message>
<source>These areas have no population, so they have no weight in their parents: {areas}.</source>
<translation>Ces zones n'ont pas de population, et n'ont donc aucun poids dans leur zone parente : {areas}.</translation>
</message>
<message>
<source>parents with data</source>
<translation>zones parentes avec données</translation>
</message>
<message>
<source>The covariates give {terms} terms ({names}), which is many for {parents} parents with data. Their slopes can follow noise, and the fit may run for minutes and still not converge. Use {most} at most.</source>
<translation>Les covariables donnent {terms} termes ({names}), ce qui est beaucoup pour {parents} zones parentes ayant des données. Leurs pentes peuvent suivre le bruit, et l'ajustement peut durer des minutes sans converger. Utilisez-en {most} au plus.</translation>
</message>
<message>
<source>These covariates are constant within every parent, so they can't explain differences between its areas: {names}. Add covariates that are measured for the fine areas.</source>
<translation>Ces covariables sont constantes dans chaque zone parente, et ne peuvent donc pas expliquer les différences entre ses zones : {names}. Ajoutez des covariables mesurées sur les zones fines.</translation>
</message>
<message>
<source>These parents have no data, so they can't have a level of their own: {parents}. {switch}, or merge these with others.</source>
<translation>Ces zones parentes n'ont pas de données, et ne peuvent donc pas avoir de niveau propre : {parents}. {switch}, ou fusionnez-les avec d'autres.</translation>
</message>
<message>
<source>These parents lack urban or rural clusters, and get the mean urban-rural gap of the other parents: {parents}.</source>
<translation>Ces zones parentes n'ont pas de grappes urbaines ou pas de grappes rurales, et prennent l'écart urbain-rural moyen des autres : {parents}.</translation>
</message>
<message>
<source>These rounds name the areas of field “{field}”: {rounds}.</source>
<translation>Ces vagues désignent les zones du champ « {field} » : {rounds}.</translation>
</message>
<message>
<source>the names of round {round} match “{field}” and also {others}, where they mean different areas. Give the former areas different names, in both tables.</source>
<translation>les noms de la vague {round} correspondent à « {field} », mais aussi à {others}, où ils désignent d'autres zones. Donnez aux anciennes zones des noms distincts, dans les deux tables.</translation>
</message>
<message>
<source>round {round} names every area of “{field}”, and was matched to that field. Its names also match {others}. If you meant those areas, give the former areas different names, in both tables.</source>
<translation>la vague {round} désigne toutes les zones de « {field} », et a été appariée à ce champ. Ses noms correspondent aussi à {others}. Si vous visiez ces zones-là, donnez aux anciennes zones des noms distincts, dans les deux tables.</translation>
</message>
<message>
<source>no row has a value together with an area, a weight and a group. Check these fields.</source>
<translation>aucune ligne n'a à la fois une valeur, une zone, un poids et un groupe. Vérifiez ces champs.</translation>
</message>
<message>
<source>it is the same in every row, so there is nothing to model.</source>
<translation>il est identique dans toutes les lignes : il n'y a rien à modéliser.</translation>
</message>
<message>
<source>The survey's parent field needs the areas' parent field too. Choose both.</source>
<translation>Le champ de zone parente de l'enquête exige aussi celui des zones. Choisissez les deux.</translation>
</message>
<message>
<source>{rows} rows ({clusters} clusters, {share:.1%} of the weight) have no area, so they are used only for their parent.</source>
<translation>{rows} lignes ({clusters} grappes, {share:.1%} du poids) n'ont pas de zone : elles ne servent donc que pour leur zone parente.</translation>
</message>
<message>
<source>{rows} rows ({clusters} clusters, {share:.1%} of the weight) are empty, and were left out.</source>
<translation>{rows} lignes ({clusters} grappes, {share:.1%} du poids) sont vides, et ont été exclues.</translation>
</message>
<message>
<source>To keep them, choose the survey's field of parents.</source>
<translation>Pour les conserver, choisissez le champ de zone parente de l'enquête.</translation>
</message>
<message>
<source>{count} of {rows} rows are empty, and were left out of the model.</source>
<translation>{count} lignes sur {rows} sont vides, et ont été exclues du modèle.</translation>
</message>
<message>
<source>Give counts or, for an amount, choose the Gaussian family.</source>
<translation>Fournissez des effectifs ou, pour une quantité, choisissez la famille gaussienne.</translation>
</message>
<message>
<source>For time at risk, choose the negative binomial family.</source>
<translation>Pour une durée d'exposition au risque, choisissez la famille binomiale négative.</translation>
</message>
<message>
<source>Correct them or, for a rate, choose the negative binomial family.</source>
<translation>Corrigez-les ou, pour un taux, choisissez la famille binomiale négative.</translation>
</message>
<message>
<source>Code yes as 1 and no as 0, or choose the field of trials, or another kind of outcome.</source>
<translation>Codez oui par 1 et non par 0, ou choisissez le champ des essais, ou un autre type de variable d'intérêt.</translation>
</message>
<message>
<source>it is 0 in {count} rows whose outcome is not 0. Correct them, or empty them.</source>
<translation>il vaut 0 dans {count} lignes dont la variable d'intérêt n'est pas nulle. Corrigez-les ou videz-les.</translation>
</message>
<message>
<source>read as each row's total over “{trials}”, not its mean. That makes the sample's mean {mean}.</source>
<translation>lu comme le total de chaque ligne sur « {trials} », et non comme sa moyenne. La moyenne de l'échantillon est ainsi de {mean}.</translation>
</message>
<message>
<source>this family needs whole numbers from 0 up, but it holds {values}.</source>
<translation>cette famille exige des entiers positifs ou nuls, or il contient {values}.</translation>
</message>
<message>
<source>Small areas vary more than large ones. Without {population}, their sizes were estimated from the survey's weights, which makes the limits of small areas wider and their estimates less accurate.</source>
<translation>Les petites zones varient plus que les grandes. Sans {population}, leur taille a été estimée à partir des poids de l'enquête, ce qui élargit les intervalles des petites zones et rend leurs estimations moins précises.</translation>
</message>
<message>
<source>Small areas vary more than large ones. The model needs {population} to allow for that. Without it, the limits of small areas may be too narrow.</source>
<translation>Les petites zones varient plus que les grandes. Le modèle a besoin de {population} pour en tenir compte. Sinon, les intervalles des petites zones peuvent être trop étroits.</translation>
</message>
<message>
<source>{count} areas without data are outside the sampled areas' range of {names}: {areas}. The model follows the trend only a little beyond that range, and no data test it there.</source>
<translation>{count} zones sans données ont des valeurs de {names} hors de la plage des zones échantillonnées : {areas}. Le modèle ne prolonge la tendance que peu au-delà de cette plage, et aucune donnée ne l'y vérifie.</translation>
</message>
<message>
<source>Areas were compared on the log scale.</source>
<translation>Les zones ont été comparées sur l'échelle logarithmique.</translation>
</message>
<message>
<source>Numeric covariates were replaced by their ranks among all areas.</source>
<translation>Les covariables numériques ont été remplacées par leur rang parmi toutes les zones.</translation>
</message>
<message>
<source>The covariates' effects were reduced outside the range of the sampled areas.</source>
<translation>Les effets des covariables ont été atténués au-delà de la plage des zones échantillonnées.</translation>
</message>
<message>
<source>Sampling variances were modelled rather than taken as known, and could differ by area ({source}).</source>
<translation>Les variances d'échantillonnage ont été modélisées plutôt que supposées connues, et pouvaient varier selon la zone ({source}).</translation>
</message>
<message>
<source>Areas with fewer people could differ more from the model.</source>
<translation>Les zones moins peuplées pouvaient s'écarter davantage du modèle.</translation>
</message>
<message>
<source>only {time} has usable data. Add the other rounds, or leave {parameter} empty.</source>
<translation>seule la période {time} a des données utilisables. Ajoutez les autres vagues, ou laissez {parameter} vide.</translation>
</message>
<message>
<source>These areas lack some rounds, which are predicted from their other rounds: {areas}.</source>
<translation>Il manque à ces zones certaines vagues, qui sont prédites à partir de leurs autres vagues : {areas}.</translation>
</message>
<message>
<source>At {times}, some data are on larger areas. Differences inside those come from the other rounds and from covariates, so the data can't show which of their areas changed most.</source>
<translation>Pour {times}, certaines données portent sur des zones plus grandes. Les différences internes à celles-ci viennent des autres vagues et des covariables : les données ne disent donc pas lesquelles de leurs zones ont le plus changé.</translation>
</message>
<message>
<source>At {times}, the outcome is {value:g} everywhere. That pulls the whole trend to an extreme. Check that every round codes the outcome in the same way, or leave such rounds out.</source>
<translation>Pour {times}, la variable d'intérêt vaut {value:g} partout. Cela tire toute la tendance vers un extrême. Vérifiez que toutes les vagues la codent de la même façon, ou excluez ces vagues.</translation>
</message>
<message>
<source>The model would have {count} times, and the limit is {limit}. Give fewer in {parameter}.</source>
<translation>Le modèle aurait {count} périodes, et la limite est de {limit}. Indiquez-en moins dans {parameter}.</translation>
</message>
<message>
<source>Data from {first} to {last} can't predict {times}. Keep {parameter} between {earliest} and {latest}.</source>
<translation>Des données de {first} à {last} ne permettent pas de prédire {times}. Gardez {parameter} entre {earliest} et {latest}.</translation>
</message>
<message>
<source>These times are far outside the data, which run from {first} to {last}: {times}. Their estimates say what would happen if the past trend continued. The limits do not allow for a new policy or a crisis.</source>
<translation>Ces périodes sont très éloignées des données, qui vont de {first} à {last} : {times}. Leurs estimations indiquent ce qui arriverait si la tendance passée se poursuivait. Les bornes ne tiennent pas compte d'une nouvelle politique ni d'une crise.</translation>
</message>
<message>
<source>A random walk or an autoregression needs data at three times or more, and there are only {times}. Choose a linear or automatic {trend}.</source>
<translation>Une marche aléatoire ou une autorégression exige des données sur au moins trois périodes, et il n'y a que {times}. Pour {trend}, choisissez linéaire ou automatique.</translation>
</message>
<message>
<source>Interactions of types III and IV need a spatial area effect, and areas that have neighbours. Choose that effect, or another {interaction}.</source>
<translation>Les interactions de types III et IV exigent un effet de zone spatial, et des zones ayant des voisines. Choisissez cet effet, ou modifiez {interaction}.</translation>
</message>
<message>
<source>Data at {count} times, from {first} to {last}, were modelled together.</source>
<translation>Les données de {count} périodes, de {first} à {last}, ont été modélisées ensemble.</translation>
</message>
<message>
<source>The common trend was a straight line.</source>
<translation>La tendance commune était une droite.</translation>
</message>
<message>
<source>The common trend was a straight line plus a first-order random walk.</source>
<translation>La tendance commune était une droite plus une marche aléatoire d'ordre 1.</translation>
</message>
<message>
<source>The common trend was a second-order random walk.</source>
<translation>La tendance commune était une marche aléatoire d'ordre 2.</translation>
</message>
<message>
<source>The common trend was a straight line plus a first-order autoregression.</source>
<translation>La tendance commune était une droite plus une autorégression d'ordre 1.</translation>
</message>
<message>
<source>Areas differed from that trend independently at each time (type I; {source}).</source>
<translation>Les zones s'écartaient de cette tendance indépendamment à chaque période (type I ; {source}).</translation>
</message>
<message>
<source>Each area differed from that trend by a random walk of its own (type II; {source}).</source>
<translation>Chaque zone s'écartait de cette tendance selon sa propre marche aléatoire (type II ; {source}).</translation>
</message>
<message>
<source>Neighbours differed from that trend in similar ways, independently at each time (type III; {source}).</source>
<translation>Les zones voisines s'écartaient de cette tendance de façon semblable, indépendamment à chaque période (type III ; {source}).</translation>
</message>
<message>
<source>Neighbours differed from that trend by similar random walks (type IV; {source}).</source>
<translation>Les zones voisines s'écartaient de cette tendance selon des marches aléatoires semblables (type IV ; {source}).</translation>
</message>
<message>
<source>Each area also had a slope of its own.</source>
<translation>Chaque zone avait aussi sa propre pente.</translation>
</message>
<message>
<source>Any area could also have a sudden shock in one round.</source>
<translation>Toute zone pouvait aussi subir un choc soudain lors d'une vague.</translation>
</message>
<message>
<source>Each group had a trend of its own.</source>
<translation>Chaque groupe avait sa propre tendance.</translation>
</message>
<message>
<source>Each survey had an error of its own, which the estimates leave out ({source}).</source>
<translation>Chaque enquête avait sa propre erreur, exclue des estimations ({source}).</translation>
</message>
<message>
<source>With a second-order walk, this textbook interaction estimates each area's slope only from its own data. These areas have data of their own at fewer than two times: {areas}. {switch}, or choose another {trend}.</source>
<translation>Avec une marche d'ordre 2, cette interaction de manuel estime la pente de chaque zone à partir de ses seules données. Ces zones ont des données propres sur moins de deux périodes : {areas}. {switch}, ou modifiez {trend}.</translation>
</message>
<message>
<source>a Bayesian unit-level model of the survey's clusters</source>
<translation>un modèle bayésien au niveau des unités appliqué aux grappes de l'enquête</translation>
</message>
<message>
<source>Covariate rasters can't be used with {time}. Summarise them by area first, with {tool}.</source>
<translation>Les rasters de covariables ne peuvent pas être utilisés avec {time}. Résumez-les d'abord par zone, avec {tool}.</translation>
</message>
<message>
<source>Covariates from rasters</source>
<translation>Covariables à partir de rasters</translation>
</message>
<message>
<source>No covariate raster was chosen, so the model itself reads no cluster points or rasters.</source>
<translation>Aucun raster de covariable n'a été choisi : le modèle lui-même ne lit donc ni points de grappes ni rasters.</translation>
</message>
<message>
<source>This fit was made with covariate rasters. Give them again.</source>
<translation>Cet ajustement a été fait avec des rasters de covariables. Fournissez-les de nouveau.</translation>
</message>
<message>
<source>a Bayesian model that disaggregates survey clusters known only by larger area</source>
<translation>un modèle bayésien qui désagrège des grappes d'enquête dont seule la grande zone est connue</translation>
</message>
<message>
<source>The outcome is modelled in the {family} family.</source>
<translation>La variable d'intérêt est modélisée dans la famille {family}.</translation>
</message>
<message>
<source>Choose the field of the survey that names each row's area.</source>
<translation>Choisissez le champ de l'enquête qui indique la zone de chaque ligne.</translation>
</message>
<message>
<source>An urban term needs each area's urban share. Choose that field too.</source>
<translation>Un terme urbain exige la part urbaine de chaque zone. Choisissez aussi ce champ.</translation>
</message>
<message>
<source>Effects for parents need the areas' parent field. Choose it.</source>
<translation>Les effets des zones parentes exigent le champ de zone parente des zones. Choisissez-le.</translation>
</message>
<message>
<source>An urban gap for each parent needs the survey's urban field. Choose it.</source>
<translation>Un écart urbain-rural par zone parente exige le champ du milieu de résidence de l'enquête. Choisissez-le.</translation>
</message>
<message>
<source>areas and groups with data</source>
<translation>zones et groupes avec données</translation>
</message>
<message>
<source>areas with data</source>
<translation>zones avec données</translation>
</message>
<message>
<source>The population has groups that the survey lacks: {groups}. Merge them with others, or leave them out of the population.</source>
<translation>La population a des groupes absents de l'enquête : {groups}. Fusionnez-les avec d'autres, ou retirez-les de la population.</translation>
</message>
<message>
<source>Each of the {count} parents has a level of its own.</source>
<translation>Chacune des {count} zones parentes a son propre niveau.</translation>
</message>
<message>
<source>Some clusters contain a combination of groups that no area of their parent has. {switch}, or check the population by group.</source>
<translation>Certaines grappes contiennent une combinaison de groupes qui n'existe dans aucune zone de leur zone parente. {switch}, ou vérifiez la population par groupe.</translation>
</message>
<message>
<source>No cluster of these parents has an area, so their data were disaggregated: {parents}. Differences between their areas come from covariates, the mix of groups and smoothing, not from data on those areas. Do not rank or fund the areas of one such parent by these estimates, even those that are flagged “publish”.</source>
<translation>Aucune grappe de ces zones parentes n'a de zone ; leurs données ont donc été désagrégées : {parents}. Les différences entre leurs zones viennent des covariables, de la composition par groupe et du lissage, et non de données sur ces zones. Ne classez pas et ne financez pas les zones d'une telle zone parente d'après ces estimations, même celles marquées « publish ».</translation>
</message>
<message>
<source>The survey over-samples towns</source>
<translation>L'enquête surreprésente les villes</translation>
</message>
<message>
<source>The survey under-samples towns</source>
<translation>L'enquête sous-représente les villes</translation>
</message>
<message>
<source>{heading}: by field “{field}”, {sampled:.0%} of the sample is urban, but {weighted:.0%} after weighting. The model has no urban term, so it is biased wherever urban and rural places differ. Choose the urban field and the areas' urban share.</source>
<translation>{heading} : d'après le champ « {field} », l'échantillon est urbain à {sampled:.0%}, contre {weighted:.0%} après pondération. Le modèle n'a pas de terme urbain, et il est donc biaisé partout où ville et campagne diffèrent. Choisissez le champ du milieu de résidence et la part urbaine des zones.</translation>
</message>
<message>
<source>The model has no urban term and uses no weights. If the survey over-samples towns, as most do, the estimates are biased towards them. Choose the urban field and the areas' urban share.</source>
<translation>Le modèle n'a pas de terme urbain et n'utilise pas les poids. Si l'enquête surreprésente les villes, comme la plupart, les estimations sont biaisées vers celles des villes. Choisissez le champ du milieu de résidence et la part urbaine des zones.</translation>
</message>
<message>
<source>{name}={level} is {found:.0%} of the weighted survey, but {expected:.0%} of the population in the same areas. Check that both count the same people, and use the same codes.</source>
<translation>{name}={level} représente {found:.0%} de l'enquête pondérée, mais {expected:.0%} de la population des mêmes zones. Vérifiez que les deux comptent les mêmes personnes, et utilisent les mêmes codes.</translation>
</message>
<message>
<source>The survey's weights are related to the outcome in a way that the model misses: using them would shift the estimates by about {shift}. Add the fields that define the strata, as the urban term or as groups, or use a Fay-Herriot model, which uses the weights.</source>
<translation>Les poids de l'enquête sont liés à la variable d'intérêt d'une façon qui échappe au modèle : les utiliser déplacerait les estimations d'environ {shift}. Ajoutez les champs qui définissent les strates, comme terme urbain ou comme groupes, ou utilisez un modèle de Fay-Herriot, qui utilise les poids.</translation>
</message>
<message>
<source>The prior “a standard deviation above {upper} has chance {chance}” is impossible. Give a limit above 0 and a chance between 0 and 1.</source>
<translation>L'a priori « un écart type supérieur à {upper} a une probabilité de {chance} » est impossible. Donnez une limite supérieure à 0 et une probabilité entre 0 et 1.</translation>
</message>
<message>
<source>The prior “a spatial share below {below} has chance {chance}” is impossible. Give two numbers between 0 and 1.</source>
<translation>L'a priori « une part spatiale inférieure à {below} a une probabilité de {chance} » est impossible. Donnez deux nombres entre 0 et 1.</translation>
</message>
<message>
<source>For the direct estimates: {warning}</source>
<translation>Pour les estimations directes : {warning}</translation>
</message>
<message>
<source>{name}: the estimates differ from the direct ones by {gap:+.3g} on average over {count} areas.</source>
<translation>{name} : les estimations s'écartent des estimations directes de {gap:+.3g} en moyenne sur {count} zones.</translation>
</message>
<message>
<source>The model is biased for: {names}. “se” leaves that out, so the limits and quality follow “rmse”, which includes it. Check that survey and census count the same people, or try the EBP with a transformation.</source>
<translation>Le modèle est biaisé pour : {names}. « se » n'en tient pas compte ; les bornes et la qualité suivent donc « rmse », qui inclut ce biais. Vérifiez que l'enquête et le recensement couvrent les mêmes personnes, ou essayez l'EBP avec une transformation.</translation>
</message>
<message>
<source>Brown's test of model against direct estimates: {statistic:.4g} on {df} degrees of freedom, p = {p:.3g}.</source>
<translation>Test de Brown entre le modèle et les estimations directes : {statistic:.4g} à {df} degrés de liberté, p = {p:.3g}.</translation>
</message>
<message>
<source>Standardised residuals</source>
<translation>Résidus standardisés</translation>
</message>
<message>
<source>Area effects</source>
<translation>Effets de zone</translation>
</message>
<message>
<source>{label}: skewness {skewness:.2f}, kurtosis {kurtosis:.2f} (normal: 0 and 3), Shapiro-Wilk p = {shapiro_p:.3g}.</source>
<translation>{label} : asymétrie {skewness:.2f}, aplatissement {kurtosis:.2f} (loi normale : 0 et 3), Shapiro-Wilk p = {shapiro_p:.3g}.</translation>
</message>
<message>
<source>The model's residuals are not normal. Look for outliers in the Q-Q plots under “Model checks” in the report, or try another scale.</source>
<translation>Les résidus du modèle ne suivent pas une loi normale. Cherchez des valeurs aberrantes dans les diagrammes Q-Q du rapport, sous « Vérifications du modèle », ou essayez une autre échelle.</translation>
</message>
<message>
<source>Moran's I of what the covariates do not explain: {statistic:.3f}, p = {p:.3g}.</source>
<translation>Indice de Moran de ce que les covariables n'expliquent pas : {statistic:.3f}, p = {p:.3g}.</translation>
</message>
<message>
<source>Neighbours are similar, so the spatial model may do better.</source>
<translation>Les zones voisines se ressemblent : le modèle spatial pourrait faire mieux.</translation>
</message>
<message>
<source>the empirical best linear predictor of an area-level (Fay-Herriot) model</source>
<translation>le meilleur prédicteur linéaire empirique d'un modèle au niveau des zones (Fay-Herriot)</translation>
</message>
<message>
<source>Moran's I was not calculated. {reason}</source>
<translation>L'indice de Moran n'a pas été calculé. {reason}</translation>
</message>
<message>
<source>The model had no intercept.</source>
<translation>Le modèle n'avait pas de constante.</translation>
</message>
<message>
<source>Each area had a permanent effect and a temporary one ({source}).</source>
<translation>Chaque zone avait un effet permanent et un effet temporaire ({source}).</translation>
</message>
<message>
<source>The variance between areas was fitted by adjusted REML ({source}).</source>
<translation>La variance entre zones a été estimée par REML ajusté ({source}).</translation>
</message>
<message>
<source>Outlying areas had less weight, and estimates stay within one standard error of the direct ones ({source}).</source>
<translation>Les zones atypiques ont moins pesé, et les estimations restent à moins d'une erreur type des estimations directes ({source}).</translation>
</message>
<message>
<source>The covariates' sampling errors were allowed for ({source}).</source>
<translation>Les erreurs d'échantillonnage des covariables ont été prises en compte ({source}).</translation>
</message>
<message>
<source>The estimates were modelled on the log scale, and transformed back with a correction for bias.</source>
<translation>Les estimations ont été modélisées sur l'échelle logarithmique, puis retransformées avec une correction du biais.</translation>
</message>
<message>
<source>The shares were modelled on the arcsine scale, and transformed back with a correction for bias.</source>
<translation>Les proportions ont été modélisées sur l'échelle arc sinus, puis retransformées avec une correction du biais.</translation>
</message>
<message>
<source>The estimates were modelled on their own scale.</source>
<translation>Les estimations ont été modélisées sur leur propre échelle.</translation>
</message>
<message>
<source>These choices are different models, and can't be combined: {choices}. Keep one of them.</source>
<translation>Ces choix sont des modèles différents, et ne peuvent pas être combinés : {choices}. Gardez-en un seul.</translation>
</message>
<message>
<source>{parameter} must be above 0. The usual value is 1.345.</source>
<translation>{parameter} doit dépasser 0. La valeur usuelle est 1.345.</translation>
</message>
<message>
<source>Bootstrap errors need replicates. Choose 200 or more.</source>
<translation>Les erreurs bootstrap exigent des réplications. Choisissez-en 200 ou plus.</translation>
</message>
<message>
<source>No two areas are neighbours. Give a table of neighbours, or turn the spatial model off.</source>
<translation>Aucune zone n'est voisine d'une autre. Fournissez une table de voisinage, ou désactivez le modèle spatial.</translation>
</message>
<message>
<source>With over {count} areas, the spatial model's errors come from the bootstrap.</source>
<translation>Au-delà de {count} zones, les erreurs du modèle spatial viennent du bootstrap.</translation>
</message>
<message>
<source>Choose 200 replicates or more.</source>
<translation>Choisissez 200 réplications ou plus.</translation>
</message>
<message>
<source>Fewer than {count} areas have estimates at two times, so change can't be modelled. Check that the areas' ids are the same at all times.</source>
<translation>Moins de {count} zones ont des estimations sur deux périodes : l'évolution ne peut donc pas être modélisée. Vérifiez que les identifiants des zones sont les mêmes à toutes les périodes.</translation>
</message>
<message>
<source>This model has interactions of types I and II only. For the others, use the Bayesian model.</source>
<translation>Ce modèle n'a que les interactions de types I et II. Pour les autres, utilisez le modèle bayésien.</translation>
</message>
<message>
<source>An autoregression needs three times or more, and there are two. Set {parameter} to automatic.</source>
<translation>Une autorégression exige au moins trois périodes, et il y en a deux. Réglez {parameter} sur automatique.</translation>
</message>
<message>
<source>Each area's own changes are assumed to fade from one time to the next (an autoregression).</source>
<translation>Les variations propres à chaque zone sont supposées s'atténuer d'une période à l'autre (autorégression).</translation>
</message>
<message>
<source>Each area's own changes are taken as independent from one time to the next.</source>
<translation>Les variations propres à chaque zone sont supposées indépendantes d'une période à l'autre.</translation>
</message>
<message>
<source>A model without an intercept needs covariates, and they can't be categories. Turn the intercept on.</source>
<translation>Un modèle sans constante exige des covariables, dont aucune catégorielle. Activez la constante.</translation>
</message>
<message>
<source>The lasso needs a model with an intercept. Turn the intercept on.</source>
<translation>Le lasso exige un modèle avec constante. Activez la constante.</translation>
</message>
<message>
<source>The sampling errors of these covariates are about as large as their differences between areas, so their effect can't be measured: {names}. Leave them out, or check their standard errors.</source>
<translation>Les erreurs d'échantillonnage de ces covariables sont à peu près aussi grandes que leurs différences entre zones, leur effet ne peut donc pas être mesuré : {names}. Excluez-les, ou vérifiez leurs erreurs types.</translation>
</message>
<message>
<source>{count} direct estimates are 0, which has no logarithm: {areas}. Leaving them out would push every estimate up. Choose the arcsine scale for a share, or else the natural scale.</source>
<translation>{count} estimations directes valent 0, qui n'a pas de logarithme : {areas}. Les exclure tirerait toutes les estimations vers le haut. Choisissez l'échelle arc sinus pour une proportion, sinon l'échelle naturelle.</translation>
</message>
<message>
<source>Where several surveys report on one time, they were averaged, with more weight for the more precise ones.</source>
<translation>Lorsque plusieurs enquêtes portent sur une même période, leur moyenne a été prise, les plus précises pesant davantage.</translation>
</message>
<message>
<source>no area has a usable estimate at {times}. Remove those rows, or use the Bayesian model, which can project.</source>
<translation>aucune zone n'a d'estimation utilisable pour {times}. Retirez ces lignes, ou utilisez le modèle bayésien, qui permet des projections.</translation>
</message>
<message>
<source>Variances are smoothed by sample size, and “{table}” has no field “n_obs”. Choose that field.</source>
<translation>Les variances sont lissées selon la taille de l'échantillon, et « {table} » n'a pas de champ « n_obs ». Choisissez le champ qui la contient.</translation>
</message>
<message>
<source>{count} rows have an estimate but no sample size, such as those with {values}. Fill them in.</source>
<translation>{count} lignes ont une estimation mais pas de taille d'échantillon, par exemple celles avec {values}. Complétez-les.</translation>
</message>
<message>
<source>variances are smoothed by these sample sizes.</source>
<translation>les variances sont lissées selon ces tailles d'échantillon.</translation>
</message>
<message>
<source>No area has a measured variance to smooth from. Check the field of standard errors.</source>
<translation>Aucune zone n'a de variance mesurée pour servir de base au lissage. Vérifiez le champ des erreurs types.</translation>
</message>
<message>
<source>On the model's scale, each variance is now {slope:.4g} / sample size.</source>
<translation>Sur l'échelle du modèle, chaque variance vaut désormais {slope:.4g} / taille de l'échantillon.</translation>
</message>
<message>
<source>The estimates are treated as shares. The effective sample size is {slope:.3g} times the sample size.</source>
<translation>Les estimations sont traitées comme des proportions. La taille effective de l'échantillon vaut {slope:.3g} fois sa taille.</translation>
</message>
<message>
<source>{count} estimates of exactly 0 or 1 get the variance of the overall share, {share:.3g}.</source>
<translation>{count} estimations valant exactement 0 ou 1 reçoivent la variance de la proportion d'ensemble, {share:.3g}.</translation>
</message>
<message>
<source>{count} estimates have no positive standard error, and are not used: {areas}. Smooth the variances to use them.</source>
<translation>{count} estimations n'ont pas d'erreur type positive, et ne sont pas utilisées : {areas}. Lissez les variances pour les utiliser.</translation>
</message>
<message>
<source>Leaving out zeros pushes all estimates up. For a share, the arcsine scale can use them.</source>
<translation>Exclure les zéros tire toutes les estimations vers le haut. Pour une proportion, l'échelle arc sinus peut les utiliser.</translation>
</message>
<message>
<source>The standard errors ({errors}) must match the first covariates ({fields}), one for each, and those covariates must be numbers. List the covariates that have errors first, and their errors in the same order.</source>
<translation>Les erreurs types ({errors}) doivent correspondre une à une aux premières covariables ({fields}), qui doivent être numériques. Indiquez d'abord les covariables qui ont des erreurs, et leurs erreurs dans le même ordre.</translation>
</message>
<message>
<source>it is read as the standard error of “{field}”.</source>
<translation>il est lu comme l'erreur type de « {field} ».</translation>
</message>
<message>
<source>The data show no sign that areas changed in different ways, so all {count} estimates follow one trend, and the errors of changes are likely too small. The Bayesian {tool} avoids this.</source>
<translation>Rien dans les données n'indique que les zones aient évolué différemment : les {count} estimations suivent donc une même tendance, et les erreurs des évolutions sont sans doute trop faibles. L'outil bayésien {tool} évite cela.</translation>
</message>
<message>
<source>The variance between areas is above zero only by the adjustment, so all {count} estimates come mostly from the covariates, and their errors may be too small. The Bayesian {tool} allows for that uncertainty.</source>
<translation>La variance entre zones ne dépasse zéro que grâce à la correction : les {count} estimations viennent donc surtout des covariables, et leurs erreurs sont peut-être trop faibles. L'outil bayésien {tool} tient compte de cette incertitude.</translation>
</message>
<message>
<source>The variance between areas is estimated at zero, so all {count} estimates come from the covariates alone, and their errors are likely too small. The Bayesian {tool} avoids this.</source>
<translation>La variance entre zones est estimée à zéro : les {count} estimations viennent donc toutes des seules covariables, et leurs erreurs sont sans doute trop faibles. Le {tool} bayésien évite ce problème.</translation>
</message>
<message>
<source>The spatial correlation is at its bound ({rho:.3f}), so the data can't estimate it well and the errors are unreliable. Compare with the model that is not spatial.</source>
<translation>La corrélation spatiale est à sa borne ({rho:.3f}) : les données ne permettent donc pas de bien l'estimer, et les erreurs ne sont pas fiables. Comparez au modèle non spatial.</translation>
</message>
<message>
<source>{count} areas are far from what the covariates predict, and have less weight in the fit: {areas}.</source>
<translation>{count} zones sont loin de ce que prédisent les covariables, et pèsent moins dans l'ajustement : {areas}.</translation>
</message>
<message>
<source>The direct estimates are between 0 and 1, but the model's estimates for these areas are not: {areas}. For shares, use the arcsine scale.</source>
<translation>Les estimations directes sont entre 0 et 1, mais pas celles du modèle pour ces zones : {areas}. Pour des proportions, utilisez l'échelle arc sinus.</translation>
</message>
<message>
<source>{rows} survey rows are in {count} areas without census rows. They help to fit the model.</source>
<translation>{rows} lignes de l'enquête sont dans {count} zones sans ligne de recensement. Elles contribuent à l'ajustement du modèle.</translation>
</message>
<message>
<source>{id} (rows: {count})</source>
<translation>{id} (lignes : {count})</translation>
</message>
<message>
<source>“{census}” has no usable row for {count} of the survey's areas: {ids}. Use the same ids in both, or filter these areas out of the survey.</source>
<translation>« {census} » n'a aucune ligne utilisable pour {count} des zones de l'enquête : {ids}. Utilisez les mêmes identifiants des deux côtés, ou écartez ces zones de l'enquête par un filtre.</translation>
</message>
<message>
<source>“{census}” has {rows} usable rows. Areas in the sample: {sampled}; out of it: {unsampled}.</source>
<translation>« {census} » a {rows} lignes utilisables. Zones dans l'échantillon : {sampled} ; hors échantillon : {unsampled}.</translation>
</message>
<message>
<source>“{census}” has no usable row for {count} areas, so their results are empty: {areas}.</source>
<translation>« {census} » n'a aucune ligne utilisable pour {count} zones ; leurs résultats sont donc vides : {areas}.</translation>
</message>
<message>
<source>A weighted model needs the survey's weights. Choose the weight field.</source>
<translation>Un modèle pondéré exige les poids de l'enquête. Choisissez le champ de poids.</translation>
</message>
<message>
<source>it holds only 0 and 1, so it needs no poverty line. Leave the line empty.</source>
<translation>il ne contient que des 0 et des 1, et n'a donc pas besoin de seuil de pauvreté. Laissez le seuil vide.</translation>
</message>
<message>
<source>it is 0/1, so the binary model estimates its share.</source>
<translation>il vaut 0 ou 1 ; le modèle binaire en estime donc la proportion.</translation>
</message>
<message>
<source>it holds only {values}, which look like answer codes.</source>
<translation>il ne contient que {values}, qui ressemblent à des codes de réponse.</translation>
</message>
<message>
<source>every row is on the same side of the poverty line, so there is nothing to model.</source>
<translation>toutes les lignes sont du même côté du seuil de pauvreté : il n'y a rien à modéliser.</translation>
</message>
<message>
<source>the binary model estimates the share below the poverty line, and treats that line as exact.</source>
<translation>le modèle binaire estime la proportion sous le seuil de pauvreté, et tient ce seuil pour exact.</translation>
</message>
<message>
<source>The parent field is a field of the areas. Choose the areas too.</source>
<translation>Le champ de zone parente est un champ des zones. Choisissez aussi les zones.</translation>
</message>
<message>
<source>“{id}” is reserved for the nation. Rename that parent.</source>
<translation>« {id} » est réservé au pays. Renommez cette zone parente.</translation>
</message>
<message>
<source>“{table}” has no usable row. Check its filter and these fields with empty values: {counts}.</source>
<translation>« {table} » n'a aucune ligne utilisable. Vérifiez son filtre et ces champs qui ont des valeurs vides : {counts}.</translation>
</message>
<message>
<source>{count} of the {total} rows of “{table}” were left out for empty values. By field: {counts}.</source>
<translation>{count} des {total} lignes de « {table} » ont été exclues pour valeurs vides. Par champ : {counts}.</translation>
</message>
<message>
<source>{count} rows have a weight of 0, and were left out.</source>
<translation>{count} lignes ont un poids nul, et ont été exclues.</translation>
</message>
<message>
<source>{count} rows have no cluster. Those of each area were taken as one cluster outside the survey.</source>
<translation>{count} lignes n'ont pas de grappe. Celles de chaque zone ont été traitées comme une seule grappe hors de l'enquête.</translation>
</message>
<message>
<source>{count} categories of the survey do not occur here: {values}. Check that both use the same codes.</source>
<translation>{count} catégories de l'enquête n'apparaissent pas ici : {values}. Vérifiez que les codes sont les mêmes des deux côtés.</translation>
</message>
<message>
<source>it has more than {count} different values. Choose the field that names the areas.</source>
<translation>il a plus de {count} valeurs différentes. Choisissez le champ qui désigne les zones.</translation>
</message>
<message>
<source>its codes were matched to the survey by their labels.</source>
<translation>ses codes ont été appariés à l'enquête par leurs libellés.</translation>
</message>
<message>
<source>“{category}” was taken as the survey's “{known}”.</source>
<translation>« {category} » a été assimilé à « {known} » de l'enquête.</translation>
</message>
<message>
<source>{count} categories do not occur in the survey's usable rows, so their effect is unknown: {values}. The survey has: {levels}. Merge the categories or correct their spelling in both tables, or leave the predictor out.</source>
<translation>{count} catégories n'apparaissent pas dans les lignes utilisables de l'enquête ; leur effet est donc inconnu : {values}. L'enquête contient : {levels}. Fusionnez les catégories ou corrigez leur orthographe dans les deux tables, ou retirez le prédicteur.</translation>
</message>
<message>
<source>{predictor} ({survey:.3g} ± {survey_sd:.2g} against {census:.3g} ± {census_sd:.2g})</source>
<translation>{predictor} ({survey:.3g} ± {survey_sd:.2g} contre {census:.3g} ± {census_sd:.2g})</translation>
</message>
<message>
<source>{count} predictors are distributed differently in the survey and the census, which can bias every estimate: {names}. Check their units, coding and dates, and that both weights count the same thing.</source>
<translation>{count} prédicteurs n'ont pas la même distribution dans l'enquête et dans le recensement, ce qui peut biaiser toutes les estimations : {names}. Vérifiez leurs unités, leur codage et leurs dates, et que les deux poids comptent la même chose.</translation>
</message>
<message>
<source>These predictors have similar distributions in the survey and the census: {names}.</source>
<translation>Ces prédicteurs ont une distribution semblable dans l'enquête et dans le recensement : {names}.</translation>
</message>
<message>
<source>The choice is based on the {count} rows that have a value for every candidate predictor. The model uses {total} rows.</source>
<translation>Le choix repose sur les {count} lignes où tous les candidats sont renseignés. Le modèle utilise {total} lignes.</translation>
</message>
<message>
<source>No predictor differs between the households of one area or cluster. Such a model can get the spread of incomes wrong, which biases the share of the poor, and its errors do not show that. Add predictors of households, or use a Fay-Herriot model. Compare with the direct estimates.</source>
<translation>Aucun prédicteur ne varie entre les ménages d'une même zone ou grappe. Un tel modèle peut mal rendre la dispersion des revenus, ce qui biaise la proportion de pauvres sans que ses erreurs le montrent. Ajoutez des prédicteurs propres aux ménages, ou utilisez un modèle de Fay-Herriot. Comparez aux estimations directes.</translation>
</message>
<message>
<source>{keep} applies only to the lasso. Choose that in {select}, or leave this empty.</source>
<translation>{keep} ne s'applique qu'au lasso. Choisissez celui-ci dans {select}, ou laissez vide.</translation>
</message>
<message>
<source>{keep} names fields that are not among the predictors or covariates: {names}. Add them there.</source>
<translation>{keep} désigne des champs qui ne sont ni des prédicteurs ni des covariables : {names}. Ajoutez-les à ceux-ci.</translation>
</message>
<message>
<source>The census does not give every area's mean of these predictors, so their means are not used: {names}.</source>
<translation>Le recensement ne donne pas la moyenne de ces prédicteurs pour chaque zone, leurs moyennes ne sont donc pas utilisées : {names}.</translation>
</message>
<message>
<source>These candidates were left out, because they are empty for over 10% of the people in the census, or have categories that the survey lacks: {names}.</source>
<translation>Ces candidats ont été écartés, car dans le recensement ils sont vides pour plus de 10 % de la population, ou ont des catégories absentes de l'enquête : {names}.</translation>
</message>
<message>
<source>{count} candidates were left out, because they differ between the survey and the census: {names}.</source>
<translation>{count} candidats ont été écartés, car ils diffèrent entre l'enquête et le recensement : {names}.</translation>
</message>
<message>
<source>The households' variance runs from {lowest:.2f} to {highest:.2f} times their average (alpha model: R2 {r2:.3f}, p {p_value:.2g}).</source>
<translation>La variance des ménages va de {lowest:.2f} à {highest:.2f} fois sa moyenne (modèle alpha : R2 {r2:.3f}, p {p_value:.2g}).</translation>
</message>
<message>
<source>That may be due to chance. Leave the predictors of the variance out.</source>
<translation>Cela peut être dû au hasard. Retirez les prédicteurs de la variance.</translation>
</message>
<message>
<source>The median is too close to 0 for a relative poverty line. Give a fixed line.</source>
<translation>La médiane est trop proche de 0 pour un seuil de pauvreté relatif. Donnez un seuil fixe.</translation>
</message>
<message>
<source>R2 is {r2_marginal:.3f} for the predictors, and {r2_conditional:.3f} with the area effects. Of what the predictors leave unexplained, a share of {icc:.3f} is between areas (ICC).</source>
<translation>Le R2 est de {r2_marginal:.3f} pour les prédicteurs, et de {r2_conditional:.3f} avec les effets de zone. De ce que les prédicteurs laissent inexpliqué, une part de {icc:.3f} se situe entre les zones (corrélation intraclasse).</translation>
</message>
<message>
<source>Residuals</source>
<translation>Résidus</translation>
</message>
<message>
<source>{name}: skewness {skew:.2f} and kurtosis {kurtosis:.2f}; a normal distribution has 0 and 3.</source>
<translation>{name} : asymétrie {skew:.2f} et aplatissement {kurtosis:.2f} ; une loi normale a 0 et 3.</translation>
</message>
<message>
<source>The model assumes normality, so estimates may be biased and errors too small. Look for outliers in the Q-Q plots under “Model checks” in the report, try another transformation, or compare with M-quantile estimates.</source>
<translation>Le modèle suppose la normalité : les estimations peuvent donc être biaisées et les erreurs trop faibles. Cherchez des valeurs aberrantes dans les diagrammes Q-Q du rapport, sous « Vérifications du modèle », essayez une autre transformation, ou comparez aux estimations par M-quantiles.</translation>
</message>
<message>
<source>The model allows for a long tail, but not for wrong values. Look for outliers in the Q-Q plots under “Model checks” in the report.</source>
<translation>Le modèle admet une longue queue de distribution, mais pas des valeurs erronées. Cherchez les valeurs aberrantes dans les diagrammes Q-Q du rapport, sous « Vérifications du modèle ».</translation>
</message>
<message>
<source>Transformation “{name}”: log-likelihood {loglik:.1f}, R2 {r2:.3f}, residual skewness {skew_unit:.2f} and kurtosis {kurt_unit:.2f}.</source>
<translation>Transformation « {name} » : log-vraisemblance {loglik:.1f}, R2 {r2:.3f}, asymétrie des résidus {skew_unit:.2f} et aplatissement {kurt_unit:.2f}.</translation>
</message>
<message>
<source>The transformation “{best}” fits the survey clearly better than “{chosen}”. Try it, and compare.</source>
<translation>La transformation « {best} » s'ajuste nettement mieux à l'enquête que « {chosen} ». Essayez-la, et comparez.</translation>
</message>
<message>
<source>Test for informative weights: t is {0:.2f}, {1:.2f} and {2:.2f} for residuals, their squares and cubes.</source>
<translation>Test des poids informatifs : t vaut {0:.2f}, {1:.2f} et {2:.2f} pour les résidus, leurs carrés et leurs cubes.</translation>
</message>
<message>
<source>There is no sign that the weights matter to the model.</source>
<translation>Rien n'indique que les poids importent pour le modèle.</translation>
</message>
<message>
<source>The weights matter, and the model uses them.</source>
<translation>Les poids importent, et le modèle les utilise.</translation>
</message>
<message>
<source>A value beyond ±1.96 means that the weights matter. {switch}, and compare.</source>
<translation>Une valeur au-delà de ±1.96 signifie que les poids importent. {switch}, et comparez.</translation>
</message>
<message>
<source>The logistic model has no effects for clusters, so its limits are too narrow where neighbours are similar. Compare with the unit-level model, which allows for clusters.</source>
<translation>Le modèle logistique n'a pas d'effets de grappe : ses intervalles sont donc trop étroits là où les voisins se ressemblent. Comparez avec le modèle au niveau des unités, qui tient compte des grappes.</translation>
</message>
<message>
<source>each area has one cluster, so the effects of clusters and areas can't be separated. The model has effects for areas only (one-fold), and its limits are too narrow if an area's clusters differ.</source>
<translation>chaque zone a une seule grappe : on ne peut donc pas séparer les effets des grappes de ceux des zones. Le modèle n'a que des effets de zone (un seul niveau), et ses intervalles sont trop étroits si les grappes d'une zone diffèrent.</translation>
</message>
<message>
<source>the outcome does not vary within clusters, so the model has effects for areas only (one-fold).</source>
<translation>la variable d'intérêt ne varie pas à l'intérieur des grappes : le modèle n'a donc que des effets de zone (un seul niveau).</translation>
</message>
<message>
<source>{count} of the survey's {total} clusters were found in the census, by area and code.</source>
<translation>{count} des {total} grappes de l'enquête ont été retrouvées dans le recensement, par zone et par code.</translation>
</message>
<message>
<source>So few matches may be due to chance, so none was linked. Check that both use the same codes.</source>
<translation>Si peu de correspondances peuvent être dues au hasard : aucune grappe n'a donc été reliée. Vérifiez que les deux utilisent les mêmes codes.</translation>
</message>
<message>
<source>The census has no cluster codes, so the errors assume that a cluster has about {size} households. That matters most in small areas without a sample. If the census has the codes, name their field.</source>
<translation>Le recensement n'a pas de codes de grappe : les erreurs supposent donc environ {size} ménages par grappe. Cela compte surtout dans les petites zones sans échantillon. Si le recensement a ces codes, indiquez leur champ.</translation>
</message>
<message>
<source>the census empirical best predictor of a nested-error model</source>
<translation>le meilleur prédicteur empirique sur recensement d'un modèle à erreurs emboîtées</translation>
</message>
<message>
<source>The model was logistic, with an effect for each area and none for clusters.</source>
<translation>Le modèle était logistique, avec un effet par zone et sans effet de grappe.</translation>
</message>
<message>
<source>The outcome was modelled as normal scores, and transformed back to match the survey.</source>
<translation>La variable d'intérêt a été modélisée en scores normaux, puis retransformée de façon à correspondre à l'enquête.</translation>
</message>
<message>
<source>Residuals could have a long tail, and a spread that differs between areas.</source>
<translation>Les résidus pouvaient avoir une longue queue de distribution, et une dispersion variable selon la zone.</translation>
</message>
<message>
<source>The outcome's transformation was “{name}”.</source>
<translation>La transformation de la variable d'intérêt était « {name} ».</translation>
</message>
<message>
<source>The model had effects for areas and for the clusters in them ({source}).</source>
<translation>Le modèle avait des effets pour les zones et pour les grappes qu'elles contiennent ({source}).</translation>
</message>
<message>
<source>The survey's clusters were linked to those of the census.</source>
<translation>Les grappes de l'enquête ont été reliées à celles du recensement.</translation>
</message>
<message>
<source>No cluster was linked to the census.</source>
<translation>Aucune grappe n'a été reliée au recensement.</translation>
</message>
<message>
<source>The model had an effect for each area, and none for clusters.</source>
<translation>Le modèle avait un effet par zone, et aucun effet de grappe.</translation>
</message>
<message>
<source>A household's variance depended on {names} (the alpha model; {source}).</source>
<translation>La variance d'un ménage dépendait de {names} (modèle alpha ; {source}).</translation>
</message>
<message>
<source>The variances were fitted by Henderson's third method.</source>
<translation>Les variances ont été estimées par la méthode III de Henderson.</translation>
</message>
<message>
<source>An area's effect could depend on the logarithm of its population.</source>
<translation>L'effet d'une zone pouvait dépendre du logarithme de sa population.</translation>
</message>
<message>
<source>Coefficients and effects used the survey's weights.</source>
<translation>Les coefficients et les effets ont été estimés avec les poids de l'enquête.</translation>
</message>
<message>
<source>Each replicate drew the model's parameters and a population given the survey ({source}), with a spread of households that could differ between areas.</source>
<translation>Chaque réplication a tiré les paramètres du modèle et une population conditionnellement à l'enquête ({source}), avec une dispersion des ménages qui pouvait varier selon la zone.</translation>
</message>
<message>
<source>The census's clusters were not used, as the model has no effects for clusters.</source>
<translation>Les grappes du recensement n'ont pas été utilisées, car le modèle n'a pas d'effets de grappe.</translation>
</message>
<message>
<source>To repeat census rows, name the census's weight field, which says how often.</source>
<translation>Pour répéter les lignes du recensement, indiquez son champ de poids, qui donne le nombre de répétitions.</translation>
</message>
<message>
<source>The number of simulations can't be negative.</source>
<translation>Le nombre de simulations ne peut pas être négatif.</translation>
</message>
<message>
<source>The logistic model for a 0/1 outcome has no variance to predict. Leave {name} empty.</source>
<translation>Le modèle logistique d'une variable 0/1 n'a pas de variance à prédire. Laissez {name} vide.</translation>
</message>
<message>
<source>The logistic model for a 0/1 outcome has no weighted form. {switch}.</source>
<translation>Le modèle logistique d'une variable 0/1 n'a pas de forme pondérée. {switch}.</translation>
</message>
<message>
<source>The logistic model does not use the survey's weights. The direct estimates do.</source>
<translation>Le modèle logistique n'utilise pas les poids de l'enquête. Les estimations directes, si.</translation>
</message>
<message>
<source>A census row has an average weight of {weight:.0f}, but gets one income, like one household. {switch} if each row represents several similar households. Otherwise the errors, the Gini and the quantiles will be wrong.</source>
<translation>Une ligne du recensement a un poids moyen de {weight:.0f}, mais reçoit un seul revenu, comme un ménage. {switch} si chaque ligne représente plusieurs ménages semblables. Sinon, les erreurs, le Gini et les quantiles seront faux.</translation>
</message>
<message>
<source>{count} rows are 0 or negative (the lowest is {lowest:.7g}), so {shift:.7g} was added to every value before the transformation and subtracted afterwards.</source>
<translation>{count} lignes sont nulles ou négatives (le minimum est {lowest:.7g}) : {shift:.7g} a donc été ajouté à chaque valeur avant la transformation, puis retranché.</translation>
</message>
<message>
<source>The log transformation turns them into outliers. Log-shift and Box-Cox handle them better.</source>
<translation>La transformation logarithmique en fait des valeurs aberrantes. Le log décalé et Box-Cox les traitent mieux.</translation>
</message>
<message>
<source>The log-shift adds {shift:.7g}.</source>
<translation>Le log décalé ajoute {shift:.7g}.</translation>
</message>
<message>
<source>The Box-Cox power is {power:.4f}.</source>
<translation>La puissance de Box-Cox est {power:.4f}.</translation>
</message>
<message>
<source>The Box-Cox power is at the end of its range, so no power suits this outcome well.</source>
<translation>La puissance de Box-Cox est en bout de plage : aucune puissance ne convient donc bien à cette variable d'intérêt.</translation>
</message>
<message>
<source>Under a negative Box-Cox power, incomes have no finite mean. They were capped at {cap:.4g}, {times} times the survey's highest. Compare the mean, Gini and quintile share ratio with those of the log transformation.</source>
<translation>Avec une puissance de Box-Cox négative, les revenus n'ont pas de moyenne finie. Ils ont été plafonnés à {cap:.4g}, soit {times} fois le maximum de l'enquête. Comparez la moyenne, le Gini et le rapport interquintile à ceux du logarithme.</translation>
</message>
<message>
<source>{count} survey rows have much influence on the coefficients. Check their values for mistakes.</source>
<translation>{count} lignes de l'enquête influent fortement sur les coefficients. Vérifiez que leurs valeurs sont exactes.</translation>
</message>
<message>
<source>These areas have much influence on the coefficients (Cook's distance): {areas}.</source>
<translation>Ces zones influent fortement sur les coefficients (distance de Cook) : {areas}.</translation>
</message>
<message>
<source>The survey shows no differences between areas beyond those of the predictors, so every estimate comes only from the predictors. The errors allow for differences that the survey is too small to show.</source>
<translation>L'enquête ne montre aucune différence entre zones au-delà de celles des prédicteurs : chaque estimation repose donc sur les seuls prédicteurs. Les erreurs tiennent compte des différences que l'enquête est trop petite pour montrer.</translation>
</message>
<message>
<source>The variance between areas is estimated at 0, from {rows} rows in {areas} areas. Every estimate then comes only from the predictors, and its error is probably too small.</source>
<translation>La variance entre zones est estimée à 0, sur {rows} lignes dans {areas} zones. Chaque estimation repose alors sur les seuls prédicteurs, et son erreur est sans doute trop faible.</translation>
</message>
<message>
<source>Only {count} areas have a sample, so the variance between areas and all errors are only approximate.</source>
<translation>Seules {count} zones ont un échantillon : la variance entre zones, comme toutes les erreurs, est donc approximative.</translation>
</message>
<message>
<source>These areas have over {limit} households, too many to simulate: {areas}. Check the weights.</source>
<translation>Ces zones ont plus de {limit} ménages, trop pour être simulées : {areas}. Vérifiez les poids.</translation>
</message>
<message>
<source>In {count} areas the estimated mean is outside the range of the survey's outcome: {areas}. Look for extreme predictors in the census, or choose another transformation.</source>
<translation>Dans {count} zones, la moyenne estimée sort de la plage de la variable d'intérêt dans l'enquête : {areas}. Cherchez des prédicteurs extrêmes dans le recensement, ou choisissez une autre transformation.</translation>
</message>
<message>
<source>“{name}” or its error is not defined in {count} areas, because they have too few rows, or incomes of 0 or less.</source>
<translation>« {name} » ou son erreur n'est pas défini dans {count} zones, car elles ont trop peu de lignes, ou des revenus nuls ou négatifs.</translation>
</message>
<message>
<source>the logistic model did not converge. Use fewer predictors, or merge rare categories.</source>
<translation>le modèle logistique n'a pas convergé. Utilisez moins de prédicteurs, ou fusionnez les catégories rares.</translation>
</message>
<message>
<source>These predictors or categories predict the outcome exactly for some survey rows, so their effect is infinite and the errors are too small: {names}. Merge rare categories, or leave the predictor out.</source>
<translation>Ces prédicteurs ou catégories prédisent exactement la variable d'intérêt pour certaines lignes de l'enquête ; leur effet est donc infini et les erreurs sont trop faibles : {names}. Fusionnez les catégories rares, ou retirez le prédicteur.</translation>
</message>
<message>
<source>None</source>
<translation>Aucune</translation>
</message>
<message>
<source>Log</source>
<translation>Log</translation>
</message>
<message>
<source>Log-shift</source>
<translation>Log décalé</translation>
</message>
<message>
<source>Box-Cox</source>
<translation>Box-Cox</translation>
</message>
<message>
<source>Normal scores</source>
<translation>Scores normaux</translation>
</message>
<message>
<source>Automatic</source>
<translation>Automatique</translation>
</message>
<message>
<source>“{table}” must hold each area's mean of: {names}. Give its fields the same names, choose one covariate for each in this order, or give a census.</source>
<translation>« {table} » doit contenir, pour chaque zone, la moyenne de : {names}. Donnez ces noms à ses champs, choisissez une covariable pour chacun dans cet ordre, ou fournissez un recensement.</translation>
</message>
<message>
<source>The areas' means of the predictors are read as: {pairs}.</source>
<translation>Les moyennes des prédicteurs par zone sont lues ainsi : {pairs}.</translation>
</message>
<message>
<source>Each area's people are counted from its field “{field}”, and its groups from “{table}”.</source>
<translation>La population de chaque zone provient de son champ « {field} », et ses groupes de « {table} ».</translation>
</message>
<message>
<source>{count} groups have people in only one of “{survey}” and “{table}”: {groups}. Merge each with a similar group in both.</source>
<translation>{count} groupes n'ont de personnes que dans « {survey} » ou que dans « {table} » : {groups}. Fusionnez chacun avec un groupe semblable des deux côtés.</translation>
</message>
<message>
<source>The areas' means are far from the survey's for: {names}. Check that they are means, not totals, and have the same unit.</source>
<translation>Les moyennes des zones sont loin de celles de l'enquête pour : {names}. Vérifiez que ce sont des moyennes, et non des totaux, et qu'elles ont la même unité.</translation>
</message>
<message>
<source>{count} rows name no area. Give them one, or empty the field.</source>
<translation>{count} lignes n'indiquent aucune zone. Donnez-leur-en une, ou videz le champ.</translation>
</message>
<message>
<source>an indirect estimator that uses a regression</source>
<translation>un estimateur indirect qui s'appuie sur une régression</translation>
</message>
<message>
<source>{count} areas have no sample, and so no survey-regression estimate: {areas}.</source>
<translation>{count} zones n'ont pas d'échantillon, et donc pas d'estimation par la régression : {areas}.</translation>
</message>
<message>
<source>The regression is linear, and gave {count} shares outside 0 to 1. They were cut off there: {areas}.</source>
<translation>La régression est linéaire, et a donné {count} proportions hors de l'intervalle de 0 à 1. Elles ont été tronquées à ces bornes : {areas}.</translation>
</message>
<message>
<source>Post-stratify with groups and their population table alone: no predictors or census.</source>
<translation>Post-stratifiez avec les seuls groupes et leur table de population : sans prédicteurs ni recensement.</translation>
</message>
<message>
<source>The census or the groups give the areas' means already. Leave the covariates empty.</source>
<translation>Le recensement ou les groupes donnent déjà les moyennes des zones. Laissez les covariables vides.</translation>
</message>
<message>
<source>Choose the areas, which hold the means of the predictors, or else a census.</source>
<translation>Choisissez les zones, qui contiennent les moyennes des prédicteurs, ou bien un recensement.</translation>
</message>
<message>
<source>{count} areas have more survey rows than population: {areas}. Count the population in the survey's unit, and give a census sample its weight.</source>
<translation>{count} zones ont plus de lignes d'enquête que de population : {areas}. Comptez la population dans l'unité de l'enquête, et donnez son poids à un échantillon du recensement.</translation>
</message>
<message>
<source>This estimator needs each area's population. Choose that field, or give a census.</source>
<translation>Cet estimateur exige la population de chaque zone. Choisissez ce champ, ou fournissez un recensement.</translation>
</message>
<message>
<source>Poisson sampling needs weights of 1 or more that add up to the population, and no clusters.</source>
<translation>Un tirage de Poisson exige des poids d'au moins 1 dont la somme égale la population, et aucune grappe.</translation>
</message>
<message>
<source>The weights add up to {weights:.6g} and the population to {people:.6g}, so they were scaled to it.</source>
<translation>La somme des poids est de {weights:.6g} et la population de {people:.6g} : ils ont donc été ramenés à celle-ci.</translation>
</message>
<message>
<source>The rows left out hold {percent:.3g}% of the weight. To compensate, the other weights were multiplied by {factor:.4g} in every area.</source>
<translation>Les lignes écartées représentent {percent:.3g} % du poids. Pour compenser, les autres poids ont été multipliés par {factor:.4g} dans chaque zone.</translation>
</message>
<message>
<source>If some areas or groups lost more than others, divide by the sum of the weights instead.</source>
<translation>Si certaines zones ou certains groupes ont perdu plus que d'autres, divisez plutôt par la somme des poids.</translation>
</message>
<message>
<source>“se” leaves out the bias of synthetic estimates. The limits and quality follow “rmse”, which includes it.</source>
<translation>« se » omet le biais des estimations synthétiques. Les bornes et la qualité suivent « rmse », qui l'inclut.</translation>
</message>
<message>
<source>No area has two clusters, so the bias of the synthetic estimates can't be measured.</source>
<translation>Aucune zone n'a deux grappes : le biais des estimations synthétiques ne peut donc pas être mesuré.</translation>
</message>
<message>
<source>The sample shows no bias in the synthetic estimates, so their errors are likely too small.</source>
<translation>L'échantillon ne montre aucun biais des estimations synthétiques : leurs erreurs sont donc sans doute trop faibles.</translation>
</message>
<message>
<source>Synthetic estimates differ from their areas' true values by about {bias:.3g}. That is an average, not each area's own.</source>
<translation>Les estimations synthétiques s'écartent d'environ {bias:.3g} de la vraie valeur de leur zone. C'est une moyenne, et non l'écart propre à chaque zone.</translation>
</message>
<message>
<source>The nested-error model does not use the weights or the design; the direct estimates do.</source>
<translation>Le modèle à erreurs emboîtées n'utilise ni les poids ni le plan de sondage ; les estimations directes, si.</translation>
</message>
<message>
<source>The variance between areas is estimated at zero, so all {count} estimates come from the predictors alone, and their errors are likely too small.</source>
<translation>La variance entre zones est estimée à zéro : les {count} estimations viennent donc toutes des seuls prédicteurs, et leurs erreurs sont sans doute trop faibles.</translation>
</message>
<message>
<source>Without replicates, the estimates have no errors.</source>
<translation>Sans réplications, les estimations n'ont pas de mesure d'erreur.</translation>
</message>
<message>
<source>Variance between areas: {sigma2_u:.4g}; within them: {sigma2_e:.4g}.</source>
<translation>Variance entre zones : {sigma2_u:.4g} ; au sein des zones : {sigma2_e:.4g}.</translation>
</message>
<message>
<source>M-quantile regression applied to the census</source>
<translation>une régression M-quantile appliquée au recensement</translation>
</message>
<message>
<source>Choose at least one simulation.</source>
<translation>Choisissez au moins une simulation.</translation>
</message>
<message>
<source>{count} rows are negative. The mean allows for that, but all other indicators treat negative incomes as 0.</source>
<translation>{count} lignes sont négatives. La moyenne en tient compte, mais tous les autres indicateurs ramènent les revenus négatifs à 0.</translation>
</message>
<message>
<source>These areas are treated as fully counted, with no sampling: {areas}.</source>
<translation>Ces zones sont considérées comme dénombrées exhaustivement, sans échantillonnage : {areas}.</translation>
</message>
<message>
<source>Without replicates, {count} of the {total} results have no error.</source>
<translation>Sans réplications, {count} des {total} résultats n'ont pas de mesure d'erreur.</translation>
</message>
<message>
<source>The variance between areas is estimated at zero, so the errors of the {count} areas without a sample are likely too small.</source>
<translation>La variance entre zones est estimée à zéro : les erreurs des {count} zones sans échantillon sont donc sans doute trop faibles.</translation>
</message>
<message>
<source>The predictors give the outcome exactly in over half of the rows, so the M-quantiles have no scale. Check that the outcome is an amount that varies, and that no predictor repeats it.</source>
<translation>Les prédicteurs donnent exactement la variable d'intérêt dans plus de la moitié des lignes : les M-quantiles n'ont donc pas d'échelle. Vérifiez que la variable d'intérêt est une quantité qui varie, et qu'aucun prédicteur ne la reproduit.</translation>
</message>
<message>
<source>The M-quantile fit did not converge, especially for: {names}. With a 0/1 outcome this happens when a predictor or a category predicts the outcome exactly. Leave it out, or merge the category with another.</source>
<translation>L'ajustement M-quantile n'a pas convergé, surtout pour : {names}. Avec une variable 0/1, cela arrive quand un prédicteur ou une catégorie la détermine exactement. Retirez-le, ou fusionnez la catégorie avec une autre.</translation>
</message>
<message>
<source>The errors are rough: the logistic model behind them did not converge. This happens when the outcome hardly varies within areas. Compare with direct estimates.</source>
<translation>Les erreurs sont approximatives : le modèle logistique dont elles sont issues n'a pas convergé. Cela arrive quand la variable d'intérêt varie à peine au sein des zones. Comparez aux estimations directes.</translation>
</message>
<message>
<source>The survey has {rows} usable rows in {areas} areas. To separate variation between areas from variation within them, the model needs two areas or more, and areas with several rows. Check the area field.</source>
<translation>L'enquête a {rows} lignes utilisables dans {areas} zones. Pour distinguer la variation entre zones de la variation interne, le modèle exige au moins deux zones, et des zones de plusieurs lignes. Vérifiez le champ de zone.</translation>
</message>
<message>
<source>The outcome follows exactly from the predictors and the area, so there is nothing to model. Check that the outcome varies within areas, and that no predictor repeats it.</source>
<translation>La variable d'intérêt se déduit exactement des prédicteurs et de la zone : il n'y a rien à modéliser. Vérifiez qu'elle varie au sein des zones, et qu'aucun prédicteur ne la reproduit.</translation>
</message>
<message>
<source>usable survey rows</source>
<translation>lignes d'enquête utilisables</translation>
</message>
<message>
<source>it is {value:g} in every usable row. Check the field.</source>
<translation>il vaut {value:g} dans toutes les lignes utilisables. Vérifiez le champ.</translation>
</message>
<message>
<source>the outcome and the area can't also be predictors. Remove this field from the predictors.</source>
<translation>la variable d'intérêt et la zone ne peuvent pas être aussi des prédicteurs. Retirez ce champ des prédicteurs.</translation>
</message>
<message>
<source>{values} was taken as a category. If it means missing, empty it in the survey and the census.</source>
<translation>{values} a été traité comme une catégorie. S'il s'agit d'une valeur manquante, videz-la dans l'enquête et dans le recensement.</translation>
</message>
<message>
<source>Several Dask workers stopped unexpectedly on the same piece of work. Give the workers more memory.</source>
<translation>Plusieurs workers Dask se sont arrêtés inopinément sur la même tâche. Donnez-leur plus de mémoire.</translation>
</message>
<message>
<source>A scheduler needs Dask. Leave the scheduler empty to work on this computer, or install it.</source>
<translation>Un ordonnanceur nécessite Dask. Laissez l'ordonnanceur vide pour travailler sur cet ordinateur, ou installez Dask.</translation>
</message>
<message>
<source>No Dask scheduler answers at {address}. Check the address, such as tcp://127.0.0.1:8786, and that “dask scheduler” is running there, or leave it empty to work on this computer. The reason given: {reason}</source>
<translation>Aucun ordonnanceur Dask ne répond à {address}. Vérifiez l'adresse, par exemple tcp://127.0.0.1:8786, et que « dask scheduler » y tourne, ou laissez-la vide pour travailler sur cet ordinateur. Motif indiqué : {reason}</translation>
</message>
<message>
<source>The Dask scheduler and all its workers need SmallArea {version} installed as a Python package. Install it on: {machines}.</source>
<translation>L'ordonnanceur Dask et tous ses workers ont besoin de SmallArea {version}, installé comme paquet Python. Installez-le sur : {machines}.</translation>
</message>
<message>
<source>The Dask scheduler at {address} has no workers. Start some with “dask worker {address}”.</source>
<translation>L'ordonnanceur Dask à {address} n'a aucun worker. Lancez-en avec « dask worker {address} ».</translation>
</message>
<message>
<source>The connection to the Dask scheduler at {address} was lost. Check that it runs, and start again.</source>
<translation>La connexion à l'ordonnanceur Dask à {address} a été perdue. Vérifiez qu'il tourne, et recommencez.</translation>
</message>
<message>
<source>Only {count} areas have data, too few for an automatic choice of covariates. Name a few covariates, and turn {select} off.</source>
<translation>Seules {count} zones ont des données, trop peu pour un choix automatique des covariables. Indiquez quelques covariables, et désactivez {select}.</translation>
</message>
<message>
<source>This model can't predict a time without data. Leave out areas instead.</source>
<translation>Ce modèle ne peut pas prédire une période sans données. Mettez plutôt des zones de côté.</translation>
</message>
<message>
<source>“{layer}” has no geometry. Choose a map layer, not a table.</source>
<translation>« {layer} » n'a pas de géométrie. Choisissez une couche cartographique, et non une table.</translation>
</message>
<message>
<source>{name} is needed, and was not given.</source>
<translation>Le paramètre {name} est nécessaire, et n'a pas été fourni.</translation>
</message>
<message>
<source>The population is assumed to be the same at every time.</source>
<translation>La population est supposée identique à toutes les périodes.</translation>
</message>
<message>
<source>A spatial effect needs neighbours, and “{table}” has no polygons to find them from. Choose polygons as the areas, give a table of neighbours, or choose a model that is not spatial.</source>
<translation>Un effet spatial exige un voisinage, et « {table} » n'a pas de polygones pour l'établir. Choisissez des polygones comme zones, fournissez une table de voisinage ou choisissez un modèle non spatial.</translation>
</message>
<message>
<source>A spatial effect needs polygons or a table of neighbours. Give one, or set spatial=False.</source>
<translation>Un effet spatial exige des polygones ou une table de voisinage. Fournissez l'un ou l'autre, ou indiquez spatial=False.</translation>
</message>
<message>
<source>The fit was made with these fields of the areas: {fields}. Give the areas that have them.</source>
<translation>L'ajustement a été fait avec ces champs des zones : {fields}. Fournissez les zones qui les contiennent.</translation>
</message>
<message>
<source>“{table}” lacks some of the fit's areas. Give them all.</source>
<translation>Il manque dans « {table} » certaines zones de l'ajustement. Fournissez-les toutes.</translation>
</message>
<message>
<source>This fit was made from a survey, and holds none of its rows. Give the survey again.</source>
<translation>Cet ajustement a été fait à partir d'une enquête, et n'en contient aucune ligne. Fournissez de nouveau l'enquête.</translation>
</message>
<message>
<source>This fit's clusters were placed by their points. Give the cluster points again.</source>
<translation>Les grappes de cet ajustement ont été placées d'après leurs points. Indiquez de nouveau les points des grappes.</translation>
</message>
<message>
<source>“{table}” has no field “{field}”, from which the fit read each row's area. Give the survey that the fit was made from. If its clusters were placed by their points, run {tool}.</source>
<translation>« {table} » n'a pas le champ « {field} », où l'ajustement a lu la zone de chaque ligne. Fournissez l'enquête qui a servi à l'ajustement. Si ses grappes ont été affectées d'après leurs points, exécutez {tool}.</translation>
</message>
<message>
<source>Assign clusters to areas</source>
<translation>Affecter les grappes aux zones</translation>
</message>
<message>
<source>This fit was made from a table of direct estimates. Give that table again.</source>
<translation>Cet ajustement a été fait à partir d'une table d'estimations directes. Fournissez de nouveau cette table.</translation>
</message>
<message>
<source>Predictors were chosen by the lasso, and then reduced by variance inflation ({source}).</source>
<translation>Les prédicteurs ont été choisis par le lasso, puis élagués selon l'inflation de la variance ({source}).</translation>
</message>
<message>
<source>Stepwise selection kept: {kept}. It left out: {dropped}. The errors do not allow for this choice.</source>
<translation>La sélection pas à pas a retenu : {kept}. Elle a écarté : {dropped}. Les erreurs ne tiennent pas compte de ce choix.</translation>
</message>
<message>
<source>The lasso chose {count} of {total} candidates, by cross-validation in {folds} folds.</source>
<translation>Le lasso a retenu {count} candidats sur {total}, par validation croisée en {folds} blocs.</translation>
</message>
<message>
<source>Left out because others predict them too well (variance inflation above {limit:g}): {names}.</source>
<translation>Exclus car trop bien prédits par les autres (inflation de la variance supérieure à {limit:g}) : {names}.</translation>
</message>
<message>
<source>Left out because they are not significant in the model (p above {limit:.2g}): {names}.</source>
<translation>Exclus car non significatifs dans le modèle (p supérieur à {limit:.2g}) : {names}.</translation>
</message>
<message>
<source>Added because they are highly significant (p below {limit:.2g}): {names}.</source>
<translation>Ajoutés car très significatifs (p inférieur à {limit:.2g}) : {names}.</translation>
</message>
<message>
<source>Selection kept: {kept}. The errors do not allow for this choice.</source>
<translation>La sélection a retenu : {kept}. Les erreurs ne tiennent pas compte de ce choix.</translation>
</message>
<message>
<source>No candidate clearly helps to predict the outcome, so the model has none.</source>
<translation>Aucun candidat n'aide nettement à prédire la variable d'intérêt : le modèle n'en a donc aucun.</translation>
</message>
<message>
<source>Cluster points are placed in polygons. Choose polygons as the areas.</source>
<translation>Les points des grappes sont affectés à des polygones. Choisissez des polygones comme zones.</translation>
</message>
<message>
<source>the area found for each cluster is saved under this name. Rename the field, or choose it as the area.</source>
<translation>la zone trouvée pour chaque grappe est enregistrée sous ce nom. Renommez le champ, ou choisissez-le comme zone.</translation>
</message>
<message>
<source>“{table}” needs a field “{field}”, as in the other inputs. Add it, or rename its own.</source>
<translation>« {table} » doit avoir un champ « {field} », comme les autres entrées. Ajoutez-le, ou renommez le sien.</translation>
</message>
<message>
<source>The point is at (0, 0).</source>
<translation>Le point est en (0, 0).</translation>
</message>
<message>
<source>There is no point.</source>
<translation>Il n'y a pas de point.</translation>
</message>
<message>
<source>The source of the point is MIS (missing).</source>
<translation>La source du point est MIS (manquant).</translation>
</message>
<message>
<source>The coordinates are not a valid location.</source>
<translation>Les coordonnées ne sont pas une position valide.</translation>
</message>
<message>
<source>Clusters whose coordinates are not valid are treated as having no location ({count}): {ids}.</source>
<translation>Les grappes dont les coordonnées ne sont pas valides sont traitées comme non localisées ({count}) : {ids}.</translation>
</message>
<message>
<source>none of its values ({values}) is in field “{field}” of “{layer}” ({ids}). Choose the two fields that hold the same cluster numbers.</source>
<translation>aucune de ses valeurs ({values}) ne figure dans le champ « {field} » de « {layer} » ({ids}). Choisissez les deux champs qui contiennent les mêmes numéros de grappe.</translation>
</message>
<message>
<source>clusters without a row in “{layer}” have no location ({count}): {ids}.</source>
<translation>les grappes sans ligne dans « {layer} » ne sont pas localisées ({count}) : {ids}.</translation>
</message>
<message>
<source>Clusters of “{layer}” that no survey row names ({count}): {ids}.</source>
<translation>Grappes de « {layer} » qu'aucune ligne de l'enquête ne mentionne ({count}) : {ids}.</translation>
</message>
<message>
<source>there is no id in rows {rows}. Give each cluster an id, or delete those rows.</source>
<translation>il n'y a pas d'identifiant aux lignes {rows}. Donnez un identifiant à chaque grappe, ou supprimez ces lignes.</translation>
</message>
<message>
<source>these cluster ids occur more than once: {ids}. Choose a field that is unique, or keep one point for each cluster.</source>
<translation>ces identifiants de grappe apparaissent plusieurs fois : {ids}. Choisissez un champ à valeurs uniques, ou gardez un seul point par grappe.</translation>
</message>
<message>
<source>Centroids</source>
<translation>Centroïdes</translation>
</message>
<message>
<source>“{layer}” holds lines or polygons. Choose a point layer, or make one with {tool}.</source>
<translation>« {layer} » contient des lignes ou des polygones. Choisissez une couche de points, ou créez-en une avec {tool}.</translation>
</message>
<message>
<source>these clusters are multipoints with several locations: {ids}. Keep one point for each, or make one with {tool}.</source>
<translation>ces grappes sont des multipoints à plusieurs positions : {ids}. Gardez un seul point pour chacune, ou créez-en un avec {tool}.</translation>
</message>
<message>
<source>People and clusters there belong to both areas. Correct the layer, or filter out the extra polygons.</source>
<translation>Les habitants et les grappes qui s'y trouvent appartiennent aux deux zones. Corrigez la couche, ou écartez par un filtre les polygones en trop.</translation>
</message>
<message>
<source>Pairs of areas in “{layer}” that have the same polygon ({count}): {pairs}.</source>
<translation>Paires de zones de « {layer} » qui ont le même polygone ({count}) : {pairs}.</translation>
</message>
<message>
<source>Pairs of areas in “{layer}” that overlap ({count}), with the share of the smaller area: {pairs}.</source>
<translation>Paires de zones de « {layer} » qui se chevauchent ({count}), avec la proportion de la plus petite zone : {pairs}.</translation>
</message>
<message>
<source>“{layer}” has coordinates that are not valid in its CRS: {places}. Assign the CRS that the coordinates are really in, and check that x and y are not swapped.</source>
<translation>« {layer} » a des coordonnées non valides dans son SCR : {places}. Assignez le véritable SCR des coordonnées, et vérifiez que x et y ne sont pas permutés.</translation>
</message>
<message>
<source>it is empty in {count} rows. Give each link both of its areas, or delete it.</source>
<translation>il est vide dans {count} lignes. Donnez à chaque lien ses deux zones, ou supprimez-le.</translation>
</message>
<message>
<source>{links} links join {count} areas.</source>
<translation>{links} liens relient {count} zones.</translation>
</message>
<message>
<source>Areas without a neighbour ({count}): {areas}. A spatial model still estimates them: each gets an independent effect, and uses only the covariates and the overall level.</source>
<translation>Zones sans voisine ({count}) : {areas}. Un modèle spatial les estime quand même : chacune reçoit un effet indépendant, et ne s'appuie que sur les covariables et le niveau général.</translation>
</message>
<message>
<source>The areas form {count} separate groups, and a spatial model smooths within each. Not connected to the largest group: {groups}.</source>
<translation>Les zones forment {count} groupes séparés, et un modèle spatial lisse au sein de chacun. Non reliés au plus grand groupe : {groups}.</translation>
</message>
<message>
<source>Choose either {first} or {second}, not both.</source>
<translation>Choisissez {first} ou {second}, mais pas les deux.</translation>
</message>
<message>
<source>it lacks these source areas: {areas}. Add their rows, or filter them out of “{table}”.</source>
<translation>il y manque ces zones sources : {areas}. Ajoutez leurs lignes, ou écartez-les de « {table} » par un filtre.</translation>
</message>
<message>
<source>it is empty in rows {rows}. Fill them in, or delete them.</source>
<translation>il est vide dans les lignes {rows}. Remplissez-les ou supprimez-les.</translation>
</message>
<message>
<source>{count} rows of “{table}” repeat a pair of areas. Each pair counts once.</source>
<translation>{count} lignes de « {table} » répètent une paire de zones. Chaque paire compte une fois.</translation>
</message>
<message>
<source>{count} rows repeat a pair of areas, and their values were added to that pair's.</source>
<translation>{count} lignes répètent une paire de zones, et leurs valeurs ont été ajoutées à celle de cette paire.</translation>
</message>
<message>
<source>rows {rows} have the same areas and value as an earlier row. If they are copies, delete them.</source>
<translation>les lignes {rows} ont les mêmes zones et la même valeur qu'une ligne précédente. Si ce sont des doublons, supprimez-les.</translation>
</message>
<message>
<source>it is 0 in every part of {areas}, so they can't be divided. Correct it, or keep one part.</source>
<translation>il vaut 0 dans toutes les parties de {areas} : ces zones ne peuvent donc pas être réparties. Corrigez-le, ou gardez une seule partie.</translation>
</message>
<message>
<source>it sums to {total:.0f} in every source area, so it holds shares. Choose it as {share}.</source>
<translation>sa somme vaut {total:.0f} dans chaque zone source : il contient donc des parts. Choisissez-le comme {share}.</translation>
</message>
<message>
<source>it is the same in all rows of an area, as if it were that area's whole population. It must count only the people who live in both areas of the row.</source>
<translation>il est identique dans toutes les lignes d'une zone, comme s'il s'agissait de toute sa population. Il ne doit compter que les personnes qui vivent à la fois dans les deux zones de la ligne.</translation>
</message>
<message>
<source>the shares of each source area must sum to {whole}, and these do not: {sums}.</source>
<translation>la somme des parts de chaque zone source doit valoir {whole}, ce qui n'est pas le cas ici : {sums}.</translation>
</message>
<message>
<source>Add the missing rows, or correct the shares.</source>
<translation>Ajoutez les lignes manquantes, ou corrigez les parts.</translation>
</message>
<message>
<source>They sum correctly in each new area, so they are shares of the new areas. Choose another field.</source>
<translation>Leur somme est correcte dans chaque nouvelle zone : ce sont donc des parts des nouvelles zones. Choisissez un autre champ.</translation>
</message>
<message>
<source>the shares were read as percentages.</source>
<translation>les parts ont été lues comme des pourcentages.</translation>
</message>
<message>
<source>the shares of these areas sum to nearly {whole}, and were scaled to do so exactly: {areas}.</source>
<translation>la somme des parts de ces zones est proche de {whole}, et y a été ramenée exactement : {areas}.</translation>
</message>
<message>
<source>These source areas overlap several new areas, and the link table must say how they are divided: {areas}. Set {people} or {share}.</source>
<translation>Ces zones sources chevauchent plusieurs nouvelles zones, et la table de passage doit indiquer comment elles se répartissent : {areas}. Renseignez {people} ou {share}.</translation>
</message>
<message>
<source>No point of “{clusters}” is in or near “{areas}”: the first is {km:.0f} km away, at longitude {lon:.2f}, latitude {lat:.2f}. Check that both layers show the same country, and that each has the CRS that its coordinates are really in.</source>
<translation>Aucun point de « {clusters} » n'est dans « {areas} » ni à proximité : le premier en est à {km:.0f} km, à la longitude {lon:.2f} et à la latitude {lat:.2f}. Vérifiez que les deux couches représentent le même pays, et que chacune a le véritable SCR de ses coordonnées.</translation>
</message>
<message>
<source>Clusters too far from every area to be given one ({count}): {ids}.</source>
<translation>Grappes trop éloignées de toute zone pour en recevoir une ({count}) : {ids}.</translation>
</message>
<message>
<source>These would be in an area if their longitude and latitude were swapped: {ids}.</source>
<translation>Celles-ci seraient dans une zone si leur longitude et leur latitude étaient permutées : {ids}.</translation>
</message>
<message>
<source>Longitude and latitude (x and y) of “{clusters}” seem to be swapped: {outside} of {count} points are outside “{areas}”, but {share:.0%} are inside when swapped.</source>
<translation>La longitude et la latitude (x et y) de « {clusters} » semblent permutées : {outside} points sur {count} sont hors de « {areas} », mais {share:.0%} sont à l'intérieur après permutation.</translation>
</message>
<message>
<source>Run the tool “Swap X and Y coordinates” first.</source>
<translation>Exécutez d'abord l'outil « Permuter les coordonnées X et Y ».</translation>
</message>
<message>
<source>Make the points again, with longitude as x.</source>
<translation>Recréez les points, avec la longitude en x.</translation>
</message>
<message>
<source>The tolerance must be 0 metres or more, not {value}.</source>
<translation>La tolérance doit être de 0 mètre ou plus, et non de {value}.</translation>
</message>
<message>
<source>Links between areas that don't touch but are within {tolerance:g} m of each other: {count}.</source>
<translation>Liens entre des zones qui ne se touchent pas, mais sont distantes de {tolerance:g} m au plus : {count}.</translation>
</message>
<message>
<source>These new areas join several source areas, and an average needs their populations: {areas}. Set {of_links} or {of_sources}.</source>
<translation>Ces nouvelles zones réunissent plusieurs zones sources, dont il faut la population pour calculer une moyenne : {areas}. Renseignez {of_links} ou {of_sources}.</translation>
</message>
<message>
<source>{count} areas cover only part of a source area, which is assumed to be the same throughout. So their values are less certain than they look. If you have cluster points, estimate again on the new areas.</source>
<translation>{count} zones ne couvrent qu'une partie d'une zone source, supposée homogène. Leurs valeurs sont donc moins sûres qu'il n'y paraît. Si vous avez les points des grappes, refaites l'estimation sur les nouvelles zones.</translation>
</message>
<message>
<source>No polygon of “{sources}” overlaps one of “{targets}”. Check the two layers and their CRSs.</source>
<translation>Aucun polygone de « {sources} » ne recoupe un polygone de « {targets} ». Vérifiez les deux couches et leurs SCR.</translation>
</message>
<message>
<source>No population raster was chosen, so people are assumed to be spread evenly over each area.</source>
<translation>Aucun raster de population n'a été choisi : la population est donc supposée répartie uniformément dans chaque zone.</translation>
</message>
<message>
<source>The greatest distance must be 0 metres or more, not {value}.</source>
<translation>La distance maximale doit être de 0 mètre ou plus, et non de {value}.</translation>
</message>
<message>
<source>The parent check needs a parent field in both the areas and the clusters.</source>
<translation>Le contrôle des zones parentes exige un champ de zone parente à la fois dans les zones et dans les grappes.</translation>
</message>
<message>
<source>No area is within {metres:g} m.</source>
<translation>Aucune zone à moins de {metres:g} m.</translation>
</message>
<message>
<source>Its declared parent area is too far away to move it there.</source>
<translation>Sa zone parente déclarée est trop éloignée pour l'y déplacer.</translation>
</message>
<message>
<source>Moved to its declared parent area from {area}.</source>
<translation>Déplacée de {area} vers sa zone parente déclarée.</translation>
</message>
<message>
<source>Several areas match equally well.</source>
<translation>Plusieurs zones conviennent aussi bien.</translation>
</message>
<message>
<source>Clusters that match several areas equally well, as on a border or in an overlap ({count}): {ids}. Each went to the area with the lowest id, within its declared parent if it has one.</source>
<translation>Grappes auxquelles plusieurs zones conviennent aussi bien, par exemple sur une limite ou dans un chevauchement ({count}) : {ids}. Chacune a été affectée à la zone de plus petit identifiant, dans sa zone parente déclarée si elle en a une.</translation>
</message>
<message>
<source>clusters that declare no parent area were not checked ({count}): {ids}.</source>
<translation>les grappes sans zone parente déclarée n'ont pas été contrôlées ({count}) : {ids}.</translation>
</message>
<message>
<source>Clusters not known to be urban or rural were treated as rural, so they may be moved farther ({count}): {ids}.</source>
<translation>Les grappes de milieu inconnu ont été tenues pour rurales, et peuvent donc être déplacées plus loin ({count}) : {ids}.</translation>
</message>
<message>
<source>Clusters placed without a problem: {inside} of {count}.</source>
<translation>Grappes placées sans problème : {inside} sur {count}.</translation>
</message>
<message>
<source>Clusters in no area, given the nearest one ({count}): {ids}.</source>
<translation>Grappes hors de toute zone, rattachées à la plus proche ({count}) : {ids}.</translation>
</message>
<message>
<source>Clusters without a location, and so without an area ({count}): {ids}.</source>
<translation>Grappes non localisées, et donc sans zone ({count}) : {ids}.</translation>
</message>
<message>
<source>Clusters moved into their declared parent area ({count}): {ids}.</source>
<translation>Grappes déplacées dans leur zone parente déclarée ({count}) : {ids}.</translation>
</message>
<message>
<source>Clusters far from their declared parent area, not moved ({count}): {ids}.</source>
<translation>Grappes éloignées de leur zone parente déclarée, non déplacées ({count}) : {ids}.</translation>
</message>
<message>
<source>Areas without a cluster ({count} of {total}): {areas}.</source>
<translation>Zones sans grappe ({count} sur {total}) : {areas}.</translation>
</message>
<message>
<source>no row has a weight above 0. Choose the field of survey weights.</source>
<translation>aucune ligne n'a un poids supérieur à 0. Choisissez le champ des poids de sondage.</translation>
</message>
<message>
<source>{count} rows have no weight, and are left out of the share of weight.</source>
<translation>{count} lignes n'ont pas de poids, et sont exclues du calcul de la part du poids.</translation>
</message>
<message>
<source>{count} rows name no cluster, and so have no location.</source>
<translation>{count} lignes n'indiquent aucune grappe, et ne sont donc pas localisées.</translation>
</message>
<message>
<source>All {count} rows of “{survey}” have an area.</source>
<translation>Les {count} lignes de « {survey} » ont toutes une zone.</translation>
</message>
<message>
<source>{count} of the survey’s {total} clusters have no area: {rows} rows, with {share:.2%} of the weight.</source>
<translation>{count} des {total} grappes de l'enquête n'ont pas de zone : {rows} lignes, soit {share:.2%} du poids.</translation>
</message>
<message>
<source>{count} of the survey’s {total} clusters have no area: {rows} rows, or {share:.2%} of all rows.</source>
<translation>{count} des {total} grappes de l'enquête n'ont pas de zone : {rows} lignes, soit {share:.2%} de l'ensemble des lignes.</translation>
</message>
<message>
<source>Keep these rows: they still count in the survey’s design and in national estimates.</source>
<translation>Conservez ces lignes : elles comptent toujours dans le plan de sondage et dans les estimations nationales.</translation>
</message>
<message>
<source>The CRS of “{layer}” must be wrong. Its coordinates, such as ({x:.6g}, {y:.6g}), look like longitude and latitude, but in {crs} the whole layer would be under 500 m wide. Assign the CRS that the coordinates are really in, probably EPSG:4326. Do not reproject the layer.</source>
<translation>Le SCR de « {layer} » est forcément erroné. Ses coordonnées, comme ({x:.6g}, {y:.6g}), ressemblent à une longitude et une latitude, mais en {crs} toute la couche ferait moins de 500 m de large. Assignez-lui le SCR réel de ses coordonnées, sans doute EPSG:4326. Ne reprojetez pas la couche.</translation>
</message>
<message>
<source>The CRS of “{layer}” may be wrong. In {crs} the layer is near longitude {lon:.1f}, latitude {lat:.1f}, which is {km:.0f} km outside the region that this CRS is made for. If that is the wrong place, assign the CRS that the coordinates are really in.</source>
<translation>Le SCR de « {layer} » est peut-être erroné. En {crs}, la couche se trouve vers la longitude {lon:.1f} et la latitude {lat:.1f}, soit à {km:.0f} km hors de la région pour laquelle ce SCR est conçu. Si ce n'est pas le bon endroit, assignez-lui le SCR réel de ses coordonnées.</translation>
</message>
<message>
<source>“{layer}” has no polygons. Choose a polygon layer.</source>
<translation>« {layer} » n'a pas de polygones. Choisissez une couche de polygones.</translation>
</message>
<message>
<source>Invalid polygons of “{layer}” were repaired for this run only ({count}): {areas}.</source>
<translation>Les polygones invalides de « {layer} » ont été réparés pour cette exécution seulement ({count}) : {areas}.</translation>
</message>
<message>
<source>Areas of “{layer}” without a polygon ({count}): {areas}. They contain no points and have no neighbours.</source>
<translation>Zones de « {layer} » sans polygone ({count}) : {areas}. Elles ne contiennent aucun point et n'ont pas de voisines.</translation>
</message>
<message>
<source>These areas were assumed to cross the 180th meridian, not to stretch around the world: {areas}.</source>
<translation>Ces zones sont supposées traverser le 180e méridien, et non faire le tour du monde : {areas}.</translation>
</message>
<message>
<source>Rasters need GDAL’s Python package (osgeo), which can't be loaded here: {reason}. Install it with “conda install -c conda-forge gdal”, or use the Python that comes with QGIS.</source>
<translation>Les rasters nécessitent le paquet Python de GDAL (osgeo), qui ne peut pas être chargé ici : {reason}. Installez-le avec « conda install -c conda-forge gdal », ou utilisez le Python fourni avec QGIS.</translation>
</message>
<message>
<source>The {count} rasters need one different name each, but the names are: {names}. Put commas between them, and avoid: {reserved}.</source>
<translation>Les {count} rasters exigent autant de noms différents, or les noms sont : {names}. Séparez-les par des virgules, et évitez : {reserved}.</translation>
</message>
<message>
<source>No population raster was chosen, so the means are weighted by land area and not by population.</source>
<translation>Aucun raster de population n'a été choisi : les moyennes sont donc pondérées par la superficie, et non par la population.</translation>
</message>
<message>
<source>Nobody lives in these areas, so their means are empty: {areas}.</source>
<translation>Personne n'habite dans ces zones ; leurs moyennes sont donc vides : {areas}.</translation>
</message>
<message>
<source>no people</source>
<translation>aucun habitant</translation>
</message>
<message>
<source>“{name}” holds {values}, which was used as an ordinary value. If it means no data, enter it in {no_data}.</source>
<translation>« {name} » contient {values}, qui a été utilisé comme une valeur ordinaire. S'il s'agit d'une absence de donnée, saisissez-le dans {no_data}.</translation>
</message>
<message>
<source>{count} clusters are not marked urban or rural, so they were given the wider, rural zone.</source>
<translation>{count} grappes ne sont marquées ni urbaines ni rurales, et ont donc reçu le rayon rural, plus large.</translation>
</message>
<message>
<source>{count} clusters have no location, so their values are empty: {ids}.</source>
<translation>{count} grappes ne sont pas localisées ; leurs valeurs sont donc vides : {ids}.</translation>
</message>
<message>
<source>no location</source>
<translation>non localisée</translation>
</message>
<message>
<source>The raster “{name}” has no value anywhere in “{layer}”. Check that they show the same place, and that each has the right CRS.</source>
<translation>Le raster « {name} » n'a de valeur nulle part dans « {layer} ». Vérifiez qu'ils représentent le même lieu, et que chacun a le bon SCR.</translation>
</message>
<message>
<source>“{name}” lacks values for part or all of {count} rows of “{layer}”. The worst come first: {ids}.</source>
<translation>« {name} » n'a pas de valeurs pour tout ou partie de {count} lignes de « {layer} ». Les plus touchées d'abord : {ids}.</translation>
</message>
<message>
<source>{percent}% has a value</source>
<translation>{percent} % a une valeur</translation>
</message>
<message>
<source>Choose at least one population raster.</source>
<translation>Choisissez au moins un raster de population.</translation>
</message>
<message>
<source>The same raster would be counted twice: {names}. Choose it once.</source>
<translation>Le même raster serait compté deux fois : {names}. Ne le choisissez qu'une fois.</translation>
</message>
<message>
<source>The population raster “{name}” has negative cells: {values}. If that is its code for no data, enter it in {no_data}. Otherwise correct the raster.</source>
<translation>Le raster de population « {name} » a des cellules négatives : {values}. Si c'est son code d'absence de donnée, saisissez-le dans {no_data}. Sinon, corrigez le raster.</translation>
</message>
<message>
<source>These were read as people per cell, but are named like densities: {names}. If so, set {density}.</source>
<translation>Ces rasters ont été lus en habitants par cellule, mais leur nom évoque des densités : {names}. Si c'est le cas, activez {density}.</translation>
</message>
<message>
<source>The polygons can't be placed on the raster’s grid. Check that each has the right CRS.</source>
<translation>Les polygones ne peuvent pas être placés sur la grille du raster. Vérifiez que chacun a le bon SCR.</translation>
</message>
<message>
<source>There are no people of “{names}” in any of the polygons. Check that they show the same place, and that each has the right CRS.</source>
<translation>« {names} » ne compte aucun habitant dans les polygones. Vérifiez qu'ils représentent le même lieu, et que chacun a le bon SCR.</translation>
</message>
<message>
<source>The raster “{name}” can't be read: {reason}. Check that its file is complete, or save it as a GeoTIFF.</source>
<translation>Impossible de lire le raster « {name} » : {reason}. Vérifiez que son fichier est complet, ou enregistrez-le en GeoTIFF.</translation>
</message>
<message>
<source>“{name}” has no band of its own. Choose one of the rasters in it.</source>
<translation>« {name} » n'a pas de bande propre. Choisissez l'un des rasters qu'il contient.</translation>
</message>
<message>
<source>The raster “{name}” has no CRS or no position. Georeference it, or assign the CRS that it is in.</source>
<translation>Le raster « {name} » n'a pas de SCR ou pas de position. Géoréférencez-le, ou assignez-lui son SCR.</translation>
</message>
<message>
<source>In its CRS, the raster “{name}” has no valid location. Assign the CRS that it is really in.</source>
<translation>Dans son SCR, le raster « {name} » n'a pas de position valide. Assignez-lui son véritable SCR.</translation>
</message>
<message>
<source>The raster “{name}” has {count} bands, and only the first was used.</source>
<translation>Le raster « {name} » a {count} bandes, et seule la première a été utilisée.</translation>
</message>
<message>
<source>{count} areas are completely outside “{names}”, so their results are empty: {areas}.</source>
<translation>{count} zones sont entièrement hors de « {names} » ; leurs résultats sont donc vides : {areas}.</translation>
</message>
<message>
<source>{count} areas are partly outside “{names}”, and nobody is counted in those parts: {areas}.</source>
<translation>{count} zones sont en partie hors de « {names} », et personne n'est compté dans ces parties : {areas}.</translation>
</message>
<message>
<source>These areas have only no-data cells, so their population is left empty: {areas}. Enter 0 if nobody lives there.</source>
<translation>Ces zones n'ont que des cellules NoData ; leur population est donc laissée vide : {areas}. Saisissez 0 si personne n'y habite.</translation>
</message>
<message>
<source>Nobody lives in these areas, according to the raster: {areas}.</source>
<translation>D'après le raster, personne n'habite dans ces zones : {areas}.</translation>
</message>
<message>
<source>only no-data cells</source>
<translation>uniquement des cellules NoData</translation>
</message>
<message>
<source>People in the rasters: {total}. Sum over the areas: {inside}. Outside every area: {outside}.</source>
<translation>Population des rasters : {total}. Somme sur les zones : {inside}. Hors de toute zone : {outside}.</translation>
</message>
<message>
<source>The rasters are far larger than the areas, so only the box around the areas was read. People in it: {total}. Sum over the areas: {inside}. Outside every area: {outside}.</source>
<translation>Les rasters sont bien plus étendus que les zones : seule l'emprise des zones a été lue. Population de cette emprise : {total}. Somme sur les zones : {inside}. Hors de toute zone : {outside}.</translation>
</message>
<message>
<source>Some polygons overlap, so at least {count} people are counted in more than one area.</source>
<translation>Certains polygones se chevauchent : au moins {count} personnes sont donc comptées dans plusieurs zones.</translation>
</message>
<message>
<source>No polygon of “{areas}” is in one of “{parents}”. Check the two layers and their CRSs.</source>
<translation>Aucun polygone de « {areas} » n'est dans un polygone de « {parents} ». Vérifiez les deux couches et leurs SCR.</translation>
</message>
<message>
<source>Cells were summed in blocks of {count} × {count}.</source>
<translation>Les cellules ont été additionnées par blocs de {count} × {count}.</translation>
</message>
<message>
<source>The cells are only {metres} m wide, so a small village can be as dense as a town. Thresholds are usually set on cells of about 1000 m: consider setting {cell_size}.</source>
<translation>Les cellules ne font que {metres} m de côté : un petit village peut donc être aussi dense qu'une ville. Les seuils se fixent d'ordinaire sur des cellules d'environ 1000 m : envisagez de régler {cell_size}.</translation>
</message>
<message>
<source>There are no people of “{names}” in these parents, so no threshold can give their urban share: {parents}. Choose a raster that covers them, or filter them out.</source>
<translation>« {names} » ne compte aucun habitant dans ces zones parentes ; aucun seuil ne peut donc donner leur part urbaine : {parents}. Choisissez un raster qui les couvre, ou écartez-les par un filtre.</translation>
</message>
<message>
<source>{parent}: urban from {threshold} people per km²; share wanted {target}, achieved {achieved}.</source>
<translation>{parent} : urbain à partir de {threshold} habitants au km² ; part visée {target}, obtenue {achieved}.</translation>
</message>
<message>
<source>The other parents are in the optional output of thresholds.</source>
<translation>Les autres zones parentes figurent dans la sortie optionnelle des seuils.</translation>
</message>
<message>
<source>Nobody lives in these areas, so their urban share is empty: {areas}.</source>
<translation>Personne n'habite dans ces zones ; leur part urbaine est donc vide : {areas}.</translation>
</message>
<message>
<source>Some people of these areas live in no parent, and are left out of the urban share: {areas}.</source>
<translation>Certains habitants de ces zones ne vivent dans aucune zone parente, et sont exclus de la part urbaine : {areas}.</translation>
</message>
<message>
<source>{percent}% of its people live in a parent</source>
<translation>{percent} % de ses habitants vivent dans une zone parente</translation>
</message>
<message>
<source>“{path}” will be a GeoTIFF. Give it a name that ends in .tif.</source>
<translation>« {path} » sera un GeoTIFF. Donnez-lui un nom qui se termine par .tif.</translation>
</message>
<message>
<source>This text is machine-translated from English.</source>
<translation>Ce texte a été traduit automatiquement de l'anglais.</translation>
</message>
<message>
<source>{name} can't be “{value}”. Choose one of: {choices}.</source>
<translation>{name} ne peut pas valoir « {value} ». Choisissez parmi : {choices}.</translation>
</message>
<message>
<source>{values} and {count} more</source>
<translation>{values} et {count} de plus</translation>
</message>
<message>
<source>Tick {option}</source>
<translation>Cochez {option}</translation>
</message>
<message>
<source>Untick {option}</source>
<translation>Décochez {option}</translation>
</message>
<message>
<source>Set {argument}</source>
<translation>Indiquez {argument}</translation>
</message>
<message>
<source>{given} also needs {missing}. Set both, or neither.</source>
<translation>{given} exige aussi {missing}. Renseignez les deux, ou aucun.</translation>
</message>
<message>
<source>Give both {given} and {missing}, or neither.</source>
<translation>Fournissez à la fois {given} et {missing}, ou aucun des deux.</translation>
</message>
<message>
<source>In a terminal, run: {command}</source>
<translation>Dans un terminal, lancez : {command}</translation>
</message>
<message>
<source>Windows: in the OSGeo4W Shell, run: python -m pip install {packages}
macOS: in Terminal, run the Python inside QGIS.app/Contents/MacOS with: -m pip install --user {packages}
Linux: use your package manager, or run: python3 -m pip install --user {packages}
conda: run: conda install -c conda-forge {packages}
Then restart QGIS.</source>
<translation>Windows : dans OSGeo4W Shell, lancez : python -m pip install {packages}
macOS : dans Terminal, lancez le Python situé dans QGIS.app/Contents/MacOS avec : -m pip install --user {packages}
Linux : utilisez votre gestionnaire de paquets, ou lancez : python3 -m pip install --user {packages}
conda : lancez : conda install -c conda-forge {packages}
Redémarrez ensuite QGIS.</translation>
</message>
<message>
<source>Debian has no package for this. Use QGIS from conda-forge, or run: {command}</source>
<translation>Debian n'a pas de paquet pour cela. Utilisez le QGIS de conda-forge, ou lancez : {command}</translation>
</message>
<message>
<source>every row is empty. Choose a field that names groups.</source>
<translation>toutes les lignes sont vides. Choisissez un champ qui désigne des groupes.</translation>
</message>
<message>
<source>With no population by band, “all groups together” gives each band the same weight. Use {tool}.</source>
<translation>Sans population par tranche, « tous groupes confondus » donne le même poids à chaque tranche. Utilisez {tool}.</translation>
</message>
<message>
<source>Combine age bands</source>
<translation>Combiner les tranches d'âge</translation>
</message>
<message>
<source>People are counted from “{table}”, not from the areas' field “{field}”.</source>
<translation>La population provient de « {table} », et non du champ « {field} » des zones.</translation>
</message>
<message>
<source>a field of the results has this name too. Rename it to group by it.</source>
<translation>un champ des résultats porte aussi ce nom. Renommez-le pour l'utiliser comme groupe.</translation>
</message>
<message>
<source>{fields} give {count} cells, and the limit is {limit}. Use fewer groups.</source>
<translation>Les champs {fields} donnent {count} cellules, alors que la limite est de {limit}. Utilisez moins de groupes.</translation>
</message>
<message>
<source>{count} cells have no row: {cells}. Add them, with 0 where nobody lives.</source>
<translation>{count} cellules n'ont pas de ligne : {cells}. Ajoutez-les, avec 0 là où personne n'habite.</translation>
</message>
<message>
<source>it looks like a time ({values}), and its rows were summed. If they count the same people again, filter the table to one time.</source>
<translation>il ressemble à une période ({values}), et ses lignes ont été additionnées. Si elles recomptent les mêmes personnes, filtrez la table sur une seule période.</translation>
</message>
<message>
<source>{rows} rows were summed into {count} cells.</source>
<translation>{rows} lignes ont été additionnées en {count} cellules.</translation>
</message>
<message>
<source>“{table}” has no field “{field}”. Add it, or choose each area's urban share.</source>
<translation>« {table} » n'a pas de champ « {field} ». Ajoutez-le, ou choisissez la part urbaine de chaque zone.</translation>
</message>
<message>
<source>it adds up to about 1, or 100, in every area, so it was read as shares. They give each area's mix of groups, but not the size of each area. For that, choose the population field.</source>
<translation>sa somme vaut environ 1, ou 100, dans chaque zone ; il a donc été lu comme des proportions. Elles donnent la composition par groupe de chaque zone, mais pas sa taille. Pour cela, choisissez le champ de population.</translation>
</message>
<message>
<source>it adds up to about 1, or 100, in every area, so it was read as shares of the areas' field “{field}”.</source>
<translation>sa somme vaut environ 1, ou 100, dans chaque zone ; il a donc été lu comme des proportions du champ « {field} » des zones.</translation>
</message>
<message>
<source>it is 0 for every group of these areas, which get the mix of groups of the other areas: {areas}.</source>
<translation>il vaut 0 pour tous les groupes de ces zones, qui prennent la composition par groupe des autres zones : {areas}.</translation>
</message>
<message>
<source>“{table}” adds up to about 1, or 100, in every area, so it holds shares, which do not give the size of each area. Choose the population field, or give numbers of people in that table.</source>
<translation>La somme de « {table} » vaut environ 1, ou 100, dans chaque zone : ce sont donc des proportions, qui ne donnent pas la taille de chaque zone. Choisissez le champ de population, ou donnez des effectifs dans cette table.</translation>
</message>
<message>
<source>Each area's urban share is assumed to apply to all of its groups. If it does not, give the population by group a field “urban” instead.</source>
<translation>La part urbaine de chaque zone est supposée valoir pour tous ses groupes. Si ce n'est pas le cas, ajoutez plutôt un champ « urban » à la population par groupe.</translation>
</message>
<message>
<source>the population has no group {unknown}. Its groups are {known}. Remove any rows that are totals of other groups, and use the same codes in both tables.</source>
<translation>la population n'a pas de groupe {unknown}. Ses groupes sont {known}. Supprimez les lignes qui sont des totaux d'autres groupes, et utilisez les mêmes codes dans les deux tables.</translation>
</message>
<message>
<source>“{field}” is the urban field, so leave it out of the groups.</source>
<translation>« {field} » est le champ du milieu de résidence : retirez-le des groupes.</translation>
</message>
<message>
<source>rows {rows} are empty. Fill them in, or delete them.</source>
<translation>les lignes {rows} sont vides. Remplissez-les ou supprimez-les.</translation>
</message>
<message>
<source>The area field and the group fields need different names, none of them “population”: {names}.</source>
<translation>Le champ de zone et les champs de groupe doivent avoir des noms différents, et aucun ne doit s'appeler « population » : {names}.</translation>
</message>
<message>
<source>some rows are empty. Give each its weight, or filter those rows out.</source>
<translation>certaines lignes sont vides. Donnez à chacune son poids, ou écartez-les par un filtre.</translation>
</message>
<message>
<source>Grouping by {fields} would give {rows} rows of results, and the limit is {limit}. Choose fewer fields, or merge their values into bands.</source>
<translation>Grouper selon {fields} donnerait {rows} lignes de résultats, alors que la limite est de {limit}. Choisissez moins de champs, ou regroupez leurs valeurs en tranches.</translation>
</message>
<message>
<source>Choose either a census or the rasters of the groups.</source>
<translation>Choisissez soit un recensement, soit les rasters des groupes.</translation>
</message>
<message>
<source>Name the census’s area field and its group fields, in {area} and {group}.</source>
<translation>Indiquez le champ de zone et les champs de groupe du recensement, dans {area} et {group}.</translation>
</message>
<message>
<source>No row of “{table}” has an area, all its groups and a weight above 0. Check the fields.</source>
<translation>Aucune ligne de « {table} » n'a à la fois une zone, tous ses groupes et un poids supérieur à 0. Vérifiez les champs.</translation>
</message>
<message>
<source>{count} rows are empty and were left out: {percent}% of the population.</source>
<translation>{count} lignes sont vides et ont été exclues : {percent} % de la population.</translation>
</message>
<message>
<source>“{table}” has no row for these areas, so their population is left empty: {areas}.</source>
<translation>« {table} » n'a aucune ligne pour ces zones ; leur population est donc laissée vide : {areas}.</translation>
</message>
<message>
<source>“{source}” gives {count} areas fewer people than the survey sampled there: {areas} (such as {people:.6g} for a sample of {sample:.6g}). Check the ids and the unit. If it counts only a sample, weight it.</source>
<translation>« {source} » donne à {count} zones moins d'habitants que l'enquête n'y a échantillonné de personnes : {areas} (par exemple {people:.6g} pour un échantillon de {sample:.6g}). Vérifiez les identifiants et l'unité. Si cette source ne compte qu'un échantillon, pondérez-la.</translation>
</message>
<message>
<source>its sum is typically {ratio} times the areas' field “{field}”, but this ratio is very different in these areas: {areas}. Check that both count people, and in the same areas.</source>
<translation>sa somme vaut typiquement {ratio} fois le champ « {field} » des zones, mais s'écarte beaucoup de ce rapport dans ces zones : {areas}. Vérifiez que les deux comptent des personnes, et dans les mêmes zones.</translation>
</message>
<message>
<source>it was read as people, since it does not add up to {whole} in these areas: {areas}. In the others it does. If it holds shares, correct those areas.</source>
<translation>il a été lu comme des effectifs, car sa somme ne vaut pas {whole} dans ces zones : {areas}. Dans les autres, si. S'il contient des proportions, corrigez ces zones.</translation>
</message>
<message>
<source>(empty)</source>
<translation>(vide)</translation>
</message>
<message>
<source>group “{name}” is the sum of the other groups in every area, so everybody would count twice. Remove the total rows, here and from the data.</source>
<translation>le groupe « {name} » est la somme des autres groupes dans chaque zone : tout le monde compterait donc deux fois. Supprimez les lignes de total, ici et dans les données.</translation>
</message>
<message>
<source>group “{name}” may be a total of the other groups. If so, people count twice: remove the total rows, here and from the data.</source>
<translation>le groupe « {name} » est peut-être un total des autres groupes. Si oui, les personnes comptent deux fois : supprimez les lignes de total, ici et dans les données.</translation>
</message>
<message>
<source>the rows of {times} differ from those of {last} in their groups or unit. Use the same groups and unit at all times.</source>
<translation>les lignes de {times} diffèrent de celles de {last} par leurs groupes ou leur unité. Utilisez les mêmes groupes et la même unité à toutes les périodes.</translation>
</message>
<message>
<source>it has no people for {times}. The population is assumed to change evenly between the table's times, and to stay the same before and after them.</source>
<translation>il n'a pas de population pour {times}. La population est supposée évoluer régulièrement entre les périodes de la table, et rester constante avant et après.</translation>
</message>
<message>
<source>Each of the {count} rasters or bands needs a value for {fields}, but the groups read as: {groups}. Give the groups in the rasters’ order, like “female, 0-4; male, 0-4”.</source>
<translation>Chacun des {count} rasters ou bandes exige une valeur pour {fields}, or les groupes lus sont : {groups}. Donnez les groupes dans l'ordre des rasters, comme « female, 0-4; male, 0-4 ».</translation>
</message>
<message>
<source>Groups of the rasters: {pairs}.</source>
<translation>Groupes des rasters : {pairs}.</translation>
</message>
<message>
<source>No raster has data for these areas, so their population is left empty: {areas}.</source>
<translation>Aucun raster n'a de données pour ces zones ; leur population est donc laissée vide : {areas}.</translation>
</message>
<message>
<source>Its process was stopped, probably for lack of memory. Use fewer draws.</source>
<translation>Son processus a été arrêté, sans doute par manque de mémoire. Réduisez le nombre de tirages.</translation>
</message>
<message>
<source>{name}: {count} of {total} figures changed, and {flags} got a different quality flag.</source>
<translation>{name} : {count} chiffres sur {total} ont changé, et {flags} ont reçu une autre mention de qualité.</translation>
</message>
<message>
<source>The largest change is in {area}: from {before:.4g} to {after:.4g}.</source>
<translation>La plus forte variation concerne {area} : de {before:.4g} à {after:.4g}.</translation>
</message>
<message>
<source>The computer ran out of memory. Use fewer draws, areas or groups, or close other programs.</source>
<translation>L'ordinateur a manqué de mémoire. Réduisez le nombre de tirages, de zones ou de groupes, ou fermez d'autres programmes.</translation>
</message>
<message>
<source>SmallArea had an internal error. Please report it: {error}</source>
<translation>SmallArea a rencontré une erreur interne. Merci de la signaler : {error}</translation>
</message>
<message>
<source>A rate of several age bands comes from a Fay-Herriot model of the bands, and is not validated.</source>
<translation>Un taux sur plusieurs tranches d'âge vient d'un modèle de Fay-Herriot des tranches, et n'est pas validé.</translation>
</message>
<message>
<source>The run that fills this folder has not finished, so these are missing: {names}.</source>
<translation>L'exécution qui remplit ce dossier n'est pas terminée, il manque donc : {names}.</translation>
</message>
<message>
<source>These indicators failed when they were produced, and so are missing: {names}.</source>
<translation>La production de ces indicateurs a échoué, ils sont donc absents : {names}.</translation>
</message>
<message>
<source>Direct estimates are not benchmarked: they agree with the survey's own totals.</source>
<translation>Les estimations directes ne sont pas calées : elles concordent avec les totaux de l'enquête.</translation>
</message>
<message>
<source>It can't be averaged over the areas, so it is not benchmarked.</source>
<translation>Sa moyenne sur les zones ne peut pas être calculée : il n'est donc pas calé.</translation>
</message>
<message>
<source>Areas to publish: {publish}; with caution: {caution}; to suppress: {suppress}.</source>
<translation>Zones à publier : {publish} ; avec prudence : {caution} ; à ne pas diffuser : {suppress}.</translation>
</message>
<message>
<source>All areas together: {estimate:.4g}.</source>
<translation>Ensemble des zones : {estimate:.4g}.</translation>
</message>
<message>
<source>Without areas, the sheet's covariates and populations are not used.</source>
<translation>Sans zones, les covariables et les populations de la feuille ne sont pas utilisées.</translation>
</message>
<message>
<source>The target {target} is not a share. Write 0.3 or 30%.</source>
<translation>La cible {target} n'est pas une proportion. Écrivez 0.3 ou 30%.</translation>
</message>
<message>
<source>The target is read as a percentage, since a share is at most 1.</source>
<translation>La cible est lue comme un pourcentage, car une proportion vaut au plus 1.</translation>
</message>
<message>
<source>“period_years” takes a whole number from {shortest} to {longest}, for fertility or mortality.</source>
<translation>« period_years » attend un entier de {shortest} à {longest}, pour la fécondité ou la mortalité.</translation>
</message>
<message>
<source>“{text}” can't be read as a target. Give one number, such as 0.3 or 30%.</source>
<translation>« {text} » ne peut pas être lu comme une cible. Indiquez un seul nombre, comme 0.3 ou 30%.</translation>
</message>
<message>
<source>Under “{column}”, “{text}” is not understood. Write one of: {words}.</source>
<translation>Sous « {column} », « {text} » n'est pas reconnu. Écrivez l'un de ces mots : {words}.</translation>
</message>
<message>
<source>There is no fit to publish. Choose {folder} or {fits}.</source>
<translation>Il n'y a aucun ajustement à publier. Choisissez {folder} ou {fits}.</translation>
</message>
<message>
<source>There is no .saefit file in “{folder}”. Choose the folder that holds the fits.</source>
<translation>Il n'y a aucun fichier .saefit dans « {folder} ». Choisissez le dossier qui contient les ajustements.</translation>
</message>
<message>
<source>These fits were chosen twice, and are published once: {names}.</source>
<translation>Ces ajustements ont été choisis deux fois, et ne sont publiés qu'une fois : {names}.</translation>
</message>
<message>
<source>“{file}” lacks {fields}, so its own design is used for that.</source>
<translation>Il manque {fields} dans « {file} » : son propre plan de sondage est donc utilisé pour cela.</translation>
</message>
<message>
<source>Cancelled. {count} of {total} indicators are ready in {folder}. Run again to do the rest.</source>
<translation>Annulé. {count} indicateurs sur {total} sont prêts dans {folder}. Relancez pour faire le reste.</translation>
</message>
<message>
<source>These are up to date, and were kept: {names}.</source>
<translation>Ceux-ci sont à jour, et ont été conservés : {names}.</translation>
</message>
<message>
<source>These are no longer listed, so their fits were moved to the folder “withdrawn”: {names}.</source>
<translation>Ceux-ci ne sont plus dans la liste, leurs ajustements ont donc été déplacés dans le dossier « withdrawn » : {names}.</translation>
</message>
<message>
<source>{name} failed, and has no fit. {reason}</source>
<translation>{name} a échoué, et n'a pas d'ajustement. {reason}</translation>
</message>
<message>
<source>No indicator could be made. {name}: {reason}</source>
<translation>Aucun indicateur n'a pu être produit. {name} : {reason}</translation>
</message>
<message>
<source>The figures that changed are listed in {file}.</source>
<translation>Les chiffres qui ont changé sont listés dans {file}.</translation>
</message>
<message>
<source>No figure has changed since the last run.</source>
<translation>Aucun chiffre n'a changé depuis la dernière exécution.</translation>
</message>
<message>
<source>The folder holds other fits too, which would be published with these: {files}.</source>
<translation>Le dossier contient aussi d'autres ajustements, qui seraient publiés avec ceux-ci : {files}.</translation>
</message>
<message>
<source>Indicators ready: {ready}, of which this run estimated {estimated}. Failed: {failed}.</source>
<translation>Indicateurs prêts : {ready}, dont {estimated} estimés par cette exécution. Échecs : {failed}.</translation>
</message>
<message>
<source>There is no file “{file}” beside the sheet or the survey. Check its path.</source>
<translation>Il n'y a pas de fichier « {file} » à côté de la feuille ou de l'enquête. Vérifiez son chemin.</translation>
</message>
<message>
<source>A field comes from one file. Name only that one.</source>
<translation>Un champ provient d'un seul fichier. N'indiquez que celui-là.</translation>
</message>
<message>
<source>“{file}” has no field “{field}”, and these clusters are in several areas: {clusters}. Add it.</source>
<translation>« {file} » n'a pas de champ « {field} », et ces grappes sont dans plusieurs zones : {clusters}. Ajoutez-le.</translation>
</message>
<message>
<source>“{file}” has no field “{field}”, so each row got the area of its cluster in “{survey}”.</source>
<translation>« {file} » n'a pas de champ « {field} » : chaque ligne a donc reçu la zone de sa grappe dans « {survey} ».</translation>
</message>
<message>
<source>The survey's design has a field called “{name}” too. Give the indicator another name.</source>
<translation>Le plan de sondage a aussi un champ nommé « {name} ». Donnez un autre nom à l'indicateur.</translation>
</message>
<message>
<source>No row of “{file}” meets “{rule}”. Check it.</source>
<translation>Aucune ligne de « {file} » ne satisfait « {rule} ». Vérifiez cette règle.</translation>
</message>
<message>
<source>{count} of {rows} rows meet “{rule}”.</source>
<translation>{count} lignes sur {rows} satisfont « {rule} ».</translation>
</message>
<message>
<source>“{name}” can't be used as a file name. Use up to {most} letters, digits and underscores, and put the title under “label”.</source>
<translation>« {name} » ne peut pas servir de nom de fichier. Utilisez au plus {most} lettres, chiffres et tirets bas, et mettez le titre sous « label ».</translation>
</message>
<message>
<source>Fill in one of “field”, “rule” and “id”.</source>
<translation>Remplissez une seule des colonnes « field », « rule » et « id ».</translation>
</message>
<message>
<source>“{sheet}” is not a list of indicators. It needs a row of headings with “name” and one of “field”, “rule” and “id”. Its first row is: {cells}.</source>
<translation>« {sheet} » n'est pas une liste d'indicateurs. Il faut une ligne d'en-têtes avec « name » et l'une des colonnes « field », « rule » et « id ». Sa première ligne est : {cells}.</translation>
</message>
<message>
<source>A row of “{sheet}” has more cells than headings: {cells}. Put quotes around lists and rules.</source>
<translation>Une ligne de « {sheet} » a plus de cellules que d'en-têtes : {cells}. Mettez les listes et les règles entre guillemets.</translation>
</message>
<message>
<source>These rows of “{sheet}” name no field, rule or id, or start with #, and were skipped: {rows}.</source>
<translation>Ces lignes de « {sheet} » n'indiquent ni champ, ni règle, ni identifiant, ou commencent par #, et ont été ignorées : {rows}.</translation>
</message>
<message>
<source>Some rows of “{sheet}” have no name: {rows}. Give each a short one.</source>
<translation>Certaines lignes de « {sheet} » n'ont pas de nom : {rows}. Donnez à chacune un nom court.</translation>
</message>
<message>
<source>“{sheet}” lists no indicator. Add a row for each.</source>
<translation>« {sheet} » ne contient aucun indicateur. Ajoutez une ligne pour chacun.</translation>
</message>
<message>
<source>“{sheet}” has several columns for {columns}. Keep one of each.</source>
<translation>« {sheet} » a plusieurs colonnes pour {columns}. Gardez-en une de chaque.</translation>
</message>
<message>
<source>“{sheet}” has a column “{heading}”. If you meant “{meant}”, correct it. Otherwise give it a clearly different name.</source>
<translation>« {sheet} » a une colonne « {heading} ». Si vous vouliez écrire « {meant} », corrigez-la. Sinon, donnez-lui un nom nettement différent.</translation>
</message>
<message>
<source>These columns of “{sheet}” are not used: {unknown}. The known ones are: {known}.</source>
<translation>Ces colonnes de « {sheet} » ne sont pas utilisées : {unknown}. Les colonnes reconnues sont : {known}.</translation>
</message>
<message>
<source>These names are used twice, or equal another name followed by _lo, _hi or _q: {names}. Give each indicator a different name.</source>
<translation>Ces noms sont utilisés deux fois, ou reprennent un autre nom suivi de _lo, _hi ou _q : {names}. Donnez à chaque indicateur un nom distinct.</translation>
</message>
<message>
<source>The table of all indicators shows {time} for: {names}.</source>
<translation>La table de tous les indicateurs présente {time} pour : {names}.</translation>
</message>
<message>
<source>Lower {level}% limit</source>
<translation>Borne inférieure à {level} %</translation>
</message>
<message>
<source>Upper {level}% limit</source>
<translation>Borne supérieure à {level} %</translation>
</message>
<message>
<source>Quality</source>
<translation>Qualité</translation>
</message>
<message>
<source>Comparison of fits</source>
<translation>Comparaison des ajustements</translation>
</message>
<message>
<source>Of {total} areas, {shared} have an estimate in every fit.</source>
<translation>Sur {total} zones, {shared} ont une estimation dans chaque ajustement.</translation>
</message>
<message>
<source>The highest and lowest estimate of an area typically differ by {typical}, and at most by {most} ({area}).</source>
<translation>L'écart entre l'estimation la plus haute et la plus basse d'une zone est typiquement de {typical}, et au plus de {most} ({area}).</translation>
</message>
<message>
<source>points</source>
<translation>points</translation>
</message>
<message>
<source>Areas in which the intervals of two fits do not overlap: {apart} of {count}.</source>
<translation>Zones où les intervalles de deux ajustements ne se recouvrent pas : {apart} sur {count}.</translation>
</message>
<message>
<source>The fits' limits are at different levels, from {low:g}% to {high:g}%, so their widths can't be compared.</source>
<translation>Les intervalles des ajustements ont des niveaux différents, de {low:g} % à {high:g} % : leurs largeurs ne sont donc pas comparables.</translation>
</message>
<message>
<source>yes</source>
<translation>oui</translation>
</message>
<message>
<source>no</source>
<translation>non</translation>
</message>
<message>
<source>The means are over the areas that all fits share.</source>
<translation>Les moyennes portent sur les zones communes à tous les ajustements.</translation>
</message>
<message>
<source>A smaller error does not make a model better. Validate the fits, and compare their scores.</source>
<translation>Une erreur plus faible ne rend pas un modèle meilleur. Validez les ajustements, et comparez leurs scores.</translation>
</message>
<message>
<source>Maps</source>
<translation>Cartes</translation>
</message>
<message>
<source>One fit against another</source>
<translation>Les ajustements deux à deux</translation>
</message>
<message>
<source>{measure}, in the {count} areas where every fit has a measured error.</source>
<translation>{measure}, dans les {count} zones où chaque ajustement a une erreur mesurée.</translation>
</message>
<message>
<source>{measure}, in the {count} areas where only some fits have one.</source>
<translation>{measure}, dans les {count} zones où seuls certains ajustements en ont une.</translation>
</message>
<message>
<source>Precision</source>
<translation>Précision</translation>
</message>
<message>
<source>Areas</source>
<translation>Zones</translation>
</message>
<message>
<source>Lowest</source>
<translation>Minimum</translation>
</message>
<message>
<source>Lower quartile</source>
<translation>Premier quartile</translation>
</message>
<message>
<source>Median</source>
<translation>Médiane</translation>
</message>
<message>
<source>Upper quartile</source>
<translation>Troisième quartile</translation>
</message>
<message>
<source>Highest</source>
<translation>Maximum</translation>
</message>
<message>
<source>CV</source>
<translation>CV</translation>
</message>
<message>
<source>Standard error</source>
<translation>Erreur type</translation>
</message>
<message>
<source>A colour means the same in every map, so look for areas that change colour.</source>
<translation>Une couleur a le même sens sur toutes les cartes : cherchez donc les zones qui changent de couleur.</translation>
</message>
<message>
<source>Estimates</source>
<translation>Estimations</translation>
</message>
<message>
<source>Darker areas are less precise, if that fit's errors are right.</source>
<translation>Les zones plus foncées sont moins précises, si les erreurs de cet ajustement sont justes.</translation>
</message>
<message>
<source>The choice of method matters most in the darkest areas.</source>
<translation>C'est dans les zones les plus foncées que le choix de la méthode importe le plus.</translation>
</message>
<message>
<source>Highest minus lowest estimate</source>
<translation>Estimation la plus haute moins la plus basse</translation>
</message>
<message>
<source>Two fits agree where the points are on the line. A shift to one side is a difference in level, and a flatter cloud means that the fit on the left smooths more. r is the correlation.</source>
<translation>Deux ajustements concordent là où les points sont sur la droite. Un décalage d'un côté est une différence de niveau, et un nuage plus plat signifie que l'ajustement de gauche lisse davantage. r est la corrélation.</translation>
</message>
<message>
<source>Each box holds the middle half of the areas that all fits share, so a lower box means smaller errors.</source>
<translation>Chaque boîte contient la moitié centrale des zones communes à tous les ajustements : une boîte plus basse signifie donc des erreurs plus faibles.</translation>
</message>
<message>
<source>Withheld</source>
<translation>Non diffusé</translation>
</message>
<message>
<source>No estimate</source>
<translation>Pas d'estimation</translation>
</message>
<message>
<source>{low} to {high}</source>
<translation>{low} à {high}</translation>
</message>
<message>
<source>urban</source>
<translation>urbain</translation>
</message>
<message>
<source>rural</source>
<translation>rural</translation>
</message>
<message>
<source>the larger area</source>
<translation>la zone plus grande</translation>
</message>
<message>
<source>nobody lives here</source>
<translation>personne n'habite ici</translation>
</message>
<message>
<source>no usable error</source>
<translation>pas d'erreur utilisable</translation>
</message>
<message>
<source>too uncertain to publish</source>
<translation>trop incertain pour être publié</translation>
</message>
<message>
<source>fewer than {count} respondents</source>
<translation>moins de {count} répondants</translation>
</message>
<message>
<source>{name}: {value} ({level:g}% limits: {limits}).</source>
<translation>{name} : {value} (bornes à {level:g} % : {limits}).</translation>
</message>
<message>
<source>{name}: {value}.</source>
<translation>{name} : {value}.</translation>
</message>
<message>
<source>use with caution</source>
<translation>à utiliser avec prudence</translation>
</message>
<message>
<source>Notes: {notes}.</source>
<translation>Notes : {notes}.</translation>
</message>
<message>
<source>The areas' estimates run from {low} to {high}.</source>
<translation>Selon les zones, l'estimation va de {low} à {high}.</translation>
</message>
<message>
<source>Where areas have a usable estimate, it runs from {low} to {high}.</source>
<translation>Là où elle est utilisable, l'estimation va de {low} à {high}.</translation>
</message>
<message>
<source>Areas clearly above {value}: {areas}.</source>
<translation>Zones nettement au-dessus de {value} : {areas}.</translation>
</message>
<message>
<source>Areas clearly below {value}: {areas}.</source>
<translation>Zones nettement en dessous de {value} : {areas}.</translation>
</message>
<message>
<source>No area is clearly above or below {value}.</source>
<translation>Aucune zone ne s'écarte nettement de {value}.</translation>
</message>
<message>
<source>Clearly above the overall figure: {areas}.</source>
<translation>Nettement au-dessus de l'ensemble : {areas}.</translation>
</message>
<message>
<source>Clearly below the overall figure: {areas}.</source>
<translation>Nettement en dessous de l'ensemble : {areas}.</translation>
</message>
<message>
<source>No area is clearly above or below the overall figure.</source>
<translation>Aucune zone ne s'écarte nettement de l'ensemble.</translation>
</message>
<message>
<source>The overall figure rose from {first} in {start} to {last} in {end}.</source>
<translation>Le chiffre d'ensemble est monté de {first} en {start} à {last} en {end}.</translation>
</message>
<message>
<source>The overall figure fell from {first} in {start} to {last} in {end}.</source>
<translation>Le chiffre d'ensemble est descendu de {first} en {start} à {last} en {end}.</translation>
</message>
<message>
<source>The overall figure was {first} in {start} and {last} in {end}, with limits that overlap.</source>
<translation>Le chiffre d'ensemble était de {first} en {start} et de {last} en {end} ; les intervalles se chevauchent.</translation>
</message>
<message>
<source>Areas that clearly meet the target of {target}: {first} of {total}. Areas that clearly do not: {second}.</source>
<translation>Zones qui atteignent nettement la cible de {target} : {first} sur {total}. Zones qui la manquent nettement : {second}.</translation>
</message>
<message>
<source>Areas clearly above the target of {target}: {first} of {total}. Clearly below it: {second}.</source>
<translation>Zones nettement au-dessus de la cible de {target} : {first} sur {total}. Nettement en dessous : {second}.</translation>
</message>
<message>
<source>Estimates to use with caution: {count} of {total}.</source>
<translation>Estimations à utiliser avec prudence : {count} sur {total}.</translation>
</message>
<message>
<source>Unreliable estimates: {count} of {total}.</source>
<translation>Estimations non fiables : {count} sur {total}.</translation>
</message>
<message>
<source>Estimates withheld: {count} of {total}.</source>
<translation>Estimations non diffusées : {count} sur {total}.</translation>
</message>
<message>
<source>Areas with no estimate: {count} of {total}.</source>
<translation>Zones sans estimation : {count} sur {total}.</translation>
</message>
<message>
<source>Poverty rate</source>
<translation>Taux de pauvreté</translation>
</message>
<message>
<source>Mean welfare</source>
<translation>Niveau de vie moyen</translation>
</message>
<message>
<source>Poverty gap</source>
<translation>Profondeur de la pauvreté</translation>
</message>
<message>
<source>Poverty severity</source>
<translation>Sévérité de la pauvreté</translation>
</message>
<message>
<source>Gini index</source>
<translation>Indice de Gini</translation>
</message>
<message>
<source>Quintile share ratio</source>
<translation>Rapport interquintile</translation>
</message>
<message>
<source>Welfare at percentile {rank:g}</source>
<translation>Niveau de vie au centile {rank:g}</translation>
</message>
<message>
<source>Total fertility rate</source>
<translation>Indice synthétique de fécondité</translation>
</message>
<message>
<source>Mortality rate</source>
<translation>Taux de mortalité</translation>
</message>
<message>
<source>Post-neonatal mortality rate</source>
<translation>Taux de mortalité post-néonatale</translation>
</message>
<message>
<source>percentage points</source>
<translation>points de pourcentage</translation>
</message>
<message>
<source>All areas</source>
<translation>Ensemble des zones</translation>
</message>
<message>
<source>Atlas of small area estimates</source>
<translation>Atlas des estimations locales</translation>
</message>
<message>
<source>Source: {source}</source>
<translation>Source : {source}</translation>
</message>
<message>
<source>survey estimates made with SmallArea</source>
<translation>estimations d'enquête réalisées avec SmallArea</translation>
</message>
<message>
<source>The logo “{name}” can't be read. Choose it again.</source>
<translation>Le logo « {name} » est illisible. Choisissez-le à nouveau.</translation>
</message>
<message>
<source>“{name}” can't be the logo. Choose a PNG, JPEG or SVG picture of at most 5 MB.</source>
<translation>« {name} » ne peut pas servir de logo. Choisissez une image PNG, JPEG ou SVG de 5 Mo au plus.</translation>
</message>
<message>
<source>{name} is a field of the areas. Choose {areas} too, or leave it empty.</source>
<translation>{name} est un champ des zones. Choisissez aussi {areas}, ou laissez-le vide.</translation>
</message>
<message>
<source>the fits</source>
<translation>les ajustements</translation>
</message>
<message>
<source>“{first}” and “{second}” are not of the same areas. Publish them separately, or aggregate one.</source>
<translation>« {first} » et « {second} » ne portent pas sur les mêmes zones. Publiez-les séparément, ou agrégez l'un des deux.</translation>
</message>
<message>
<source>Fit “{name}”: {text}</source>
<translation>Ajustement « {name} » : {text}</translation>
</message>
<message>
<source>Its age bands are not yet one rate. Run {tool} first.</source>
<translation>Ses tranches d'âge ne forment pas encore un taux unique. Exécutez d'abord {tool}.</translation>
</message>
<message>
<source>It holds no population, so it gives no figures for larger areas. Choose {population}.</source>
<translation>Il ne contient pas de population, et ne donne donc pas de chiffres pour les zones plus grandes. Choisissez {population}.</translation>
</message>
<message>
<source>Readers will see a field's name, since it has no label for: {names}. Estimate it with a label.</source>
<translation>Les lecteurs verront un nom de champ, faute de libellé pour : {names}. Refaites l'estimation avec un libellé.</translation>
</message>
<message>
<source>It did not pass all its checks. Read its report before you release the figures.</source>
<translation>Il n'a pas réussi toutes les vérifications. Lisez son rapport avant de diffuser les chiffres.</translation>
</message>
<message>
<source>per 1,000</source>
<translation>pour 1 000</translation>
</message>
<message>
<source>Every figure is an estimate from a sample survey. Its {level}% limits give the range in which the true value probably lies. A figure is called clearly above or below another only if their limits do not overlap.</source>
<translation>Chaque chiffre est estimé à partir d'une enquête par sondage. Ses bornes à {level} % donnent l'intervalle où se situe probablement la vraie valeur. Un chiffre n'est dit nettement au-dessus ou en dessous d'un autre que si leurs intervalles ne se chevauchent pas.</translation>
</message>
<message>
<source>A survey has few respondents in each small area. A model therefore combines an area's own sample with what is known of similar areas. This gives more stable figures, but an unusually high or low area may look less extreme than it is.</source>
<translation>Une enquête compte peu de répondants par petite zone. Un modèle combine donc l'échantillon de la zone avec ce que l'on sait de zones semblables. Les chiffres sont plus stables, mais une zone à la valeur inhabituellement haute ou basse peut paraître moins extrême qu'elle ne l'est.</translation>
</message>
<message>
<source>Figures marked for caution are less certain. Those that are too uncertain are withheld.</source>
<translation>Les chiffres à utiliser avec prudence sont moins sûrs. Les chiffres trop incertains ne sont pas diffusés.</translation>
</message>
<message>
<source>Figures marked for caution are less certain. Those marked unreliable should not guide decisions.</source>
<translation>Les chiffres à utiliser avec prudence sont moins sûrs. Les chiffres non fiables ne doivent pas guider les décisions.</translation>
</message>
<message>
<source>A small figure is withheld more often, since its error is large compared with the figure.</source>
<translation>Un petit chiffre est plus souvent non diffusé, car son erreur relative est grande.</translation>
</message>
<message>
<source>To protect respondents, no figure is shown that comes only from fewer than {count} of them.</source>
<translation>Pour protéger les répondants, aucun chiffre reposant uniquement sur moins de {count} d'entre eux n'est présenté.</translation>
</message>
<message>
<source>The figures of larger areas are weighted averages of their areas' estimates, so they may differ a little from those in the survey's own report.</source>
<translation>Les chiffres des grandes zones sont des moyennes pondérées des estimations de leurs zones. Ils peuvent donc différer un peu de ceux du rapport de l'enquête.</translation>
</message>
<message>
<source>Counts are left out for: {names}. They share one population, but may be about different people. Give each its own population when you estimate it. {switch} only if the same population suits them all.</source>
<translation>Les effectifs sont omis pour : {names}. Ces indicateurs ont la même population, mais portent peut-être sur des personnes différentes. Donnez à chacun sa propre population lors de l'estimation. {switch} seulement si cette population convient à tous.</translation>
</message>
<message>
<source>Indicators: {topics}. Areas: {areas}. Figures withheld: {count} of {total}.</source>
<translation>Indicateurs : {topics}. Zones : {areas}. Chiffres non diffusés : {count} sur {total}.</translation>
</message>
<message>
<source>Counts are published for: {names}. They are right only if each fit's population is that of the people whom its indicator is about. {switch} if it is not.</source>
<translation>Des effectifs sont publiés pour : {names}. Ils ne sont justes que si la population de chaque ajustement est celle sur laquelle porte son indicateur. {switch} dans le cas contraire.</translation>
</message>
<message>
<source>No area has a figure that can be published for: {names}.</source>
<translation>Aucune zone n'a de chiffre publiable pour : {names}.</translation>
</message>
<message>
<source>An effect is how far a place is above or below what its covariates predict, on the model's scale.</source>
<translation>Un effet mesure de combien un lieu est au-dessus ou en dessous de ce que prédisent ses covariables, sur l'échelle du modèle.</translation>
</message>
<message>
<source>The model predicts welfare, so a positive effect means less poverty.</source>
<translation>Le modèle prédit le niveau de vie : un effet positif signifie donc moins de pauvreté.</translation>
</message>
<message>
<source>Effects of place</source>
<translation>Effets de lieu</translation>
</message>
<message>
<source>High and low areas should be mixed: a region of one colour suggests a missing covariate.</source>
<translation>Les zones à effet élevé et à effet faible devraient être mêlées : une région d'une seule couleur suggère une covariable manquante.</translation>
</message>
<message>
<source>Neighbours share this part, so a strong regional pattern suggests a missing covariate.</source>
<translation>Les zones voisines ont cette composante en commun : une forte structure régionale suggère donc une covariable manquante.</translation>
</message>
<message>
<source>Spatial effects</source>
<translation>Effets spatiaux</translation>
</message>
<message>
<source>This part should show no pattern. If one area is very different, check its data.</source>
<translation>Cette composante ne devrait montrer aucune structure. Si une zone est très différente, vérifiez ses données.</translation>
</message>
<message>
<source>Independent effects</source>
<translation>Effets indépendants</translation>
</message>
<message>
<source>Kilometres east</source>
<translation>Kilomètres vers l'est</translation>
</message>
<message>
<source>Kilometres north</source>
<translation>Kilomètres vers le nord</translation>
</message>
<message>
<source>Strong patches, or a slope across the whole region, suggest a missing covariate.</source>
<translation>Des taches marquées, ou un gradient sur toute la région, suggèrent une covariable manquante.</translation>
</message>
<message>
<source>The spatial field</source>
<translation>Le champ spatial</translation>
</message>
<message>
<source>Odds ratios</source>
<translation>Rapports de cotes</translation>
</message>
<message>
<source>{level:g}% limits</source>
<translation>Bornes à {level:g} %</translation>
</message>
<message>
<source>Each ratio multiplies the odds of the outcome, with all else unchanged. Check that it is on the side of 1 that you expect. For a numeric covariate, the upper quartile is compared with the lower one.</source>
<translation>Chaque rapport multiplie la cote du phénomène, toutes choses égales par ailleurs. Vérifiez qu'il est du côté attendu de 1. Pour une covariable numérique, le troisième quartile est comparé au premier.</translation>
</message>
<message>
<source>Covariate</source>
<translation>Covariable</translation>
</message>
<message>
<source>Comparison</source>
<translation>Comparaison</translation>
</message>
<message>
<source>Odds ratio</source>
<translation>Rapport de cotes</translation>
</message>
<message>
<source>an extra factor where both apply</source>
<translation>un facteur supplémentaire quand les deux s'appliquent</translation>
</message>
<message>
<source>against the category that is not listed</source>
<translation>par rapport à la catégorie non listée</translation>
</message>
<message>
<source>{high} against {low}</source>
<translation>{high} par rapport à {low}</translation>
</message>
<message>
<source>The estimates. Hatched areas are less certain.</source>
<translation>Les estimations. Les zones hachurées sont moins sûres.</translation>
</message>
<message>
<source>No clear difference</source>
<translation>Pas d'écart net</translation>
</message>
<message>
<source>In dotted areas, the difference may be due to chance.</source>
<translation>Dans les zones en pointillé, l'écart peut être dû au hasard.</translation>
</message>
<message>
<source>Their uncertainty: the width of each area's interval.</source>
<translation>Leur incertitude : la largeur de l'intervalle de chaque zone.</translation>
</message>
<message>
<source>Their uncertainty: the width of each area's interval, in percentage points.</source>
<translation>Leur incertitude : la largeur de l'intervalle de chaque zone, en points de pourcentage.</translation>
</message>
<message>
<source>Areas, from lowest to highest</source>
<translation>Zones, par valeur croissante</translation>
</message>
<message>
<source>Estimate</source>
<translation>Estimation</translation>
</message>
<message>
<source>Each estimate with its limits. Where two intervals overlap widely, the order is uncertain.</source>
<translation>Chaque estimation avec ses bornes. Quand deux intervalles se recouvrent largement, l'ordre est incertain.</translation>
</message>
<message>
<source>Direct estimate</source>
<translation>Estimation directe</translation>
</message>
<message>
<source>Model estimate</source>
<translation>Estimation du modèle</translation>
</message>
<message>
<source>A good model moves extreme direct estimates towards the middle, so the points form a flatter slope than the line. If most are on one side of it, the model is biased.</source>
<translation>Un bon modèle ramène les estimations directes extrêmes vers le centre : le nuage de points est donc moins pentu que la droite. Si la plupart des points sont du même côté de celle-ci, le modèle est biaisé.</translation>
</message>
<message>
<source>Standard error of the direct estimate</source>
<translation>Erreur type de l'estimation directe</translation>
</message>
<message>
<source>Standard error of the model</source>
<translation>Erreur type du modèle</translation>
</message>
<message>
<source>Below the line, the model is more precise than the area's own sample.</source>
<translation>Sous la droite, le modèle est plus précis que le seul échantillon de la zone.</translation>
</message>
<message>
<source>Each area has a dot and an interval for every fit, in the order above: where the intervals do not overlap, the fits disagree. Very wide intervals are cut off.</source>
<translation>Chaque zone a un point et un intervalle par ajustement, dans l'ordre ci-dessus : là où les intervalles ne se recouvrent pas, les ajustements divergent. Les intervalles très larges sont tronqués.</translation>
</message>
<message>
<source>The areas in which the fits differ most</source>
<translation>Les zones où les ajustements diffèrent le plus</translation>
</message>
<message>
<source>All {count} areas</source>
<translation>Ensemble des {count} zones</translation>
</message>
<message>
<source>a comparison of two sets of estimates</source>
<translation>une comparaison de deux séries d'estimations</translation>
</message>
<message>
<source>The estimates were made with SmallArea {version}, by {method}.</source>
<translation>Les estimations ont été produites avec SmallArea {version}, par {method}.</translation>
</message>
<message>
<source>The gap is “{first}” minus “{second}”.</source>
<translation>L'écart est « {first} » moins « {second} ».</translation>
</message>
<message>
<source>The ratio is “{first}” divided by “{second}”.</source>
<translation>Le ratio est « {first} » divisé par « {second} ».</translation>
</message>
<message>
<source>Both come from one fit, made with SmallArea {version}, by {method}.</source>
<translation>Les deux proviennent d'un même ajustement, produit avec SmallArea {version}, par {method}.</translation>
</message>
<message>
<source>The first was made with SmallArea {version}, by {method}.</source>
<translation>La première série a été produite avec SmallArea {version}, par {method}.</translation>
</message>
<message>
<source>The second was made with SmallArea {version}, by {method}, and is taken as independent of the first.</source>
<translation>La seconde a été produite avec SmallArea {version}, par {method}, et est supposée indépendante de la première.</translation>
</message>
<message>
<source>The covariates were {names}.</source>
<translation>Les covariables étaient {names}.</translation>
</message>
<message>
<source>The results were then averaged into larger areas, by the survey's weights.</source>
<translation>Les résultats ont ensuite été agrégés en zones plus grandes, selon les poids de l'enquête.</translation>
</message>
<message>
<source>The results were then transferred to other boundaries, by overlapping land area.</source>
<translation>Les résultats ont ensuite été reportés sur un autre découpage, selon la superficie des intersections.</translation>
</message>
<message>
<source>Each new area was then given the results of the area that it is in.</source>
<translation>Chaque nouvelle zone a ensuite reçu les résultats de la zone qui la contient.</translation>
</message>
<message>
<source>The results were then averaged into larger areas.</source>
<translation>Les résultats ont ensuite été agrégés en zones plus grandes.</translation>
</message>
<message>
<source>The results were then benchmarked to trusted figures.</source>
<translation>Les résultats ont ensuite été calés sur des chiffres de référence.</translation>
</message>
<message>
<source>The results were then transferred to other boundaries, by population.</source>
<translation>Les résultats ont ensuite été reportés sur un autre découpage, selon la population.</translation>
</message>
<message>
<source>Age bands were then combined into one rate.</source>
<translation>Les tranches d'âge ont ensuite été combinées en un seul taux.</translation>
</message>
<message>
<source>Estimates are posterior means, with {level:g}% credible limits from {draws} draws.</source>
<translation>Les estimations sont des moyennes a posteriori, avec des intervalles de crédibilité à {level:g} % issus de {draws} tirages.</translation>
</message>
<message>
<source>Errors and {level:g}% limits come from {draws} replicates.</source>
<translation>Les erreurs et les bornes à {level:g} % sont issues de {draws} réplications.</translation>
</message>
<message>
<source>The {level:g}% limits come from each estimate's standard error.</source>
<translation>Les bornes à {level:g} % sont déduites de l'erreur type de chaque estimation.</translation>
</message>
<message>
<source>The estimates have no measure of their error.</source>
<translation>Les estimations n'ont aucune mesure de leur erreur.</translation>
</message>
<message>
<source>A gap needs caution if its interval is over {caution:.3g} points wide, and is unreliable over {suppress:.3g}.</source>
<translation>Un écart appelle à la prudence si son intervalle dépasse {caution:.3g} points de large, et n'est pas fiable au-delà de {suppress:.3g}.</translation>
</message>
<message>
<source>A share of people or households is judged by its interval, not by its CV. It needs caution if that is over {caution:g} points wide, and is unreliable over {suppress:g}.</source>
<translation>Une proportion de personnes ou de ménages est jugée sur son intervalle, non sur son CV. Elle appelle à la prudence s'il dépasse {caution:g} points de large, et n'est pas fiable au-delà de {suppress:g}.</translation>
</message>
<message>
<source>Each result gets a flag no better than that of the less reliable of the two estimates compared.</source>
<translation>Chaque résultat reçoit au mieux la mention de qualité de la moins fiable des deux estimations comparées.</translation>
</message>
<message>
<source>Here every estimate is unreliable, since the model's computation was far from converging.</source>
<translation>Ici, aucune estimation n'est fiable, car le calcul du modèle était loin de converger.</translation>
</message>
<message>
<source>Here every estimate needs caution at least, since the model's errors can't be trusted.</source>
<translation>Ici, toutes les estimations appellent au moins la prudence, car les erreurs du modèle ne sont pas fiables.</translation>
</message>
<message>
<source>An estimate needs caution if its coefficient of variation (standard error divided by estimate) is above {caution:g}%, and is unreliable above {suppress:g}%.</source>
<translation>Une estimation est à utiliser avec prudence si son coefficient de variation (erreur type divisée par l'estimation) dépasse {caution:g} %, et n'est pas fiable au-delà de {suppress:g} %.</translation>
</message>
<message>
<source>A gap needs caution if its standard error is above {caution:g}% of the size of the two estimates (the square root of the sum of their squares), and is unreliable above {suppress:g}%.</source>
<translation>Un écart est à utiliser avec prudence si son erreur type dépasse {caution:g} % de la taille des deux estimations (la racine carrée de la somme de leurs carrés), et n'est pas fiable au-delà de {suppress:g} %.</translation>
</message>
<message>
<source>It also needs caution under {cases_caution} cases, and is unreliable under {cases_suppress}.</source>
<translation>Elle est aussi à utiliser avec prudence en deçà de {cases_caution} cas, et n'est pas fiable en deçà de {cases_suppress}.</translation>
</message>
<message>
<source>With fewer than {cases} clusters, it needs caution unless its standard error has {degrees} degrees of freedom, or more if the clusters are skewed.</source>
<translation>Avec moins de {cases} grappes, elle est à utiliser avec prudence, sauf si son erreur type a {degrees} degrés de liberté, ou davantage si la distribution des grappes est asymétrique.</translation>
</message>
<message>
<source>A share of people or households is judged by the NCHS standard alone ({work}). It is unreliable under 30 effective cases, or if its interval is 30 points wide, or is over 5 points and 1.3 times the share.</source>
<translation>Une proportion de personnes ou de ménages est jugée selon la seule norme du NCHS ({work}). Elle n'est pas fiable sous 30 cas effectifs, ou si la largeur de son intervalle atteint 30 points, ou dépasse à la fois 5 points et 1,3 fois la proportion.</translation>
</message>
<message>
<source>That interval is Korn and Graubard's, at 95%. A share of 0 or 1, or one with under 8 degrees of freedom, needs caution.</source>
<translation>Cet intervalle est celui de Korn et Graubard, à 95 %. Une proportion de 0 ou 1, ou ayant moins de 8 degrés de liberté, appelle à la prudence.</translation>
</message>
<message>
<source>Checks</source>
<translation>Vérifications</translation>
</message>
<message>
<source>Model checks</source>
<translation>Vérifications du modèle</translation>
</message>
<message>
<source>Higher is better.</source>
<translation>Une valeur plus élevée est meilleure.</translation>
</message>
<message>
<source>Lower is better.</source>
<translation>Une valeur plus basse est meilleure.</translation>
</message>
<message>
<source>Unit: {unit}.</source>
<translation>Unité : {unit}.</translation>
</message>
<message>
<source>By {method}.</source>
<translation>Par {method}.</translation>
</message>
<message>
<source>Intervals by area</source>
<translation>Intervalles par zone</translation>
</message>
<message>
<source>What the model changed</source>
<translation>Ce que le modèle a changé</translation>
</message>
<message>
<source>Each household had a poverty line of its own.</source>
<translation>Chaque ménage avait son propre seuil de pauvreté.</translation>
</message>
<message>
<source>The poverty line was {amount}, which is {share:g}% of the survey's median.</source>
<translation>Le seuil de pauvreté était de {amount}, soit {share:g} % de la médiane de l'enquête.</translation>
</message>
<message>
<source>The poverty line was {amount}.</source>
<translation>Le seuil de pauvreté était de {amount}.</translation>
</message>
<message>
<source>Poverty</source>
<translation>Pauvreté</translation>
</message>
<message>
<source>For an indicator's limits and maps, make a report of it.</source>
<translation>Pour obtenir les bornes et les cartes d'un indicateur, produisez un rapport sur celui-ci.</translation>
</message>
<message>
<source>Area</source>
<translation>Zone</translation>
</message>
<message>
<source>All indicators by area</source>
<translation>Tous les indicateurs par zone</translation>
</message>
<message>
<source>Welfare is the survey's field “{outcome}”, and those below the line are poor.</source>
<translation>Le niveau de vie est le champ « {outcome} » de l'enquête, et ceux qui sont sous le seuil sont pauvres.</translation>
</message>
<message>
<source>The lines are in the field “{field}”.</source>
<translation>Les seuils sont dans le champ « {field} ».</translation>
</message>
<message>
<source>In all these areas together, the poverty rate is {rate}.</source>
<translation>Dans l'ensemble de ces zones, le taux de pauvreté est de {rate}.</translation>
</message>
<message>
<source>The number of poor is {count}, out of {people}.</source>
<translation>Le nombre de pauvres est de {count}, sur {people}.</translation>
</message>
<message>
<source>The number of poor is {count} ({level:g}% limits: {low} to {high}), out of {people}.</source>
<translation>Le nombre de pauvres est de {count} (intervalle à {level:g} % : {low} à {high}), sur {people}.</translation>
</message>
<message>
<source>Note: {note}.</source>
<translation>Note : {note}.</translation>
</message>
<message>
<source>To get limits for all areas together, estimate again without areas.</source>
<translation>Pour obtenir les bornes de l'ensemble des zones, refaites l'estimation sans zones.</translation>
</message>
<message>
<source>For the number of poor, give each area's people as {population}, and estimate again.</source>
<translation>Pour obtenir le nombre de pauvres, indiquez la population de chaque zone dans {population}, et refaites l'estimation.</translation>
</message>
<message>
<source>Each row of the census counts as often as its field “{field}” says.</source>
<translation>Chaque ligne du recensement compte autant de fois que l'indique son champ « {field} ».</translation>
</message>
<message>
<source>Each row of the census counts once. If its rows are households, these figures count households and not people. To count people, choose the household's size as {weight}.</source>
<translation>Chaque ligne du recensement compte une fois. Si ses lignes sont des ménages, ces chiffres comptent des ménages et non des personnes. Pour compter des personnes, choisissez la taille du ménage comme {weight}.</translation>
</message>
<message>
<source>Indicator</source>
<translation>Indicateur</translation>
</message>
<message>
<source>Lowest area</source>
<translation>Zone la plus basse</translation>
</message>
<message>
<source>Median area</source>
<translation>Zone médiane</translation>
</message>
<message>
<source>Highest area</source>
<translation>Zone la plus haute</translation>
</message>
<message>
<source>Reliable, of {count}</source>
<translation>Fiables, sur {count}</translation>
</message>
<message>
<source>Inequality and percentiles can't be averaged over areas.</source>
<translation>On ne peut pas faire la moyenne des inégalités ni des centiles sur plusieurs zones.</translation>
</message>
<message>
<source>A large area with a low rate can hold more of the poor than a small one with a high rate.</source>
<translation>Une grande zone à taux faible peut compter plus de pauvres qu'une petite zone à taux élevé.</translation>
</message>
<message>
<source>Number of poor</source>
<translation>Nombre de pauvres</translation>
</message>
<message>
<source>Where it is high, the poor are far below the line, or there are many of them.</source>
<translation>Là où elle est élevée, les pauvres sont loin sous le seuil, ou ils sont nombreux.</translation>
</message>
<message>
<source>{rank:g}% have less than this.</source>
<translation>{rank:g} % ont moins que ce montant.</translation>
</message>
<message>
<source>The share that is poor (headcount ratio, FGT0).</source>
<translation>La proportion de pauvres (incidence de la pauvreté, FGT0).</translation>
</message>
<message>
<source>Average income or consumption.</source>
<translation>Revenu moyen ou consommation moyenne.</translation>
</message>
<message>
<source>The mean shortfall from the line, as a share of it. Those above it count as 0 (FGT1).</source>
<translation>L'écart moyen au seuil, en proportion de celui-ci. Ceux qui sont au-dessus comptent pour 0 (FGT1).</translation>
</message>
<message>
<source>The mean of the squared shortfalls, so the poorest count most (FGT2).</source>
<translation>La moyenne des carrés des écarts au seuil : les plus pauvres pèsent donc le plus (FGT2).</translation>
</message>
<message>
<source>Inequality, from 0 (all equal) to 100.</source>
<translation>L'inégalité, de 0 (égalité parfaite) à 100.</translation>
</message>
<message>
<source>The richest fifth's total, divided by the poorest fifth's.</source>
<translation>Le total du cinquième le plus riche, divisé par celui du cinquième le plus pauvre.</translation>
</message>
<message>
<source>Sampling errors</source>
<translation>Erreurs d'échantillonnage</translation>
</message>
<message>
<source>Predictions for data that were left out</source>
<translation>Prédictions pour les données mises de côté</translation>
</message>
<message>
<source>Limit for caution</source>
<translation>Seuil de prudence</translation>
</message>
<message>
<source>Sample size</source>
<translation>Taille de l'échantillon</translation>
</message>
<message>
<source>CVs should fall as samples grow, so a very small sample with a low direct CV probably has too small an error.</source>
<translation>Les CV devraient baisser quand l'échantillon grandit : un très petit échantillon au CV direct faible a donc sans doute une erreur trop faible.</translation>
</message>
<message>
<source>CVs by sample size</source>
<translation>CV selon la taille de l'échantillon</translation>
</message>
<message>
<source>Smoothed standard error</source>
<translation>Erreur type lissée</translation>
</message>
<message>
<source>Raw standard error</source>
<translation>Erreur type brute</translation>
</message>
<message>
<source>The points should scatter around the line, or below it where clusters are few: the model trusts those far above it too much.</source>
<translation>Les points devraient se répartir autour de la droite, ou en dessous là où les grappes sont peu nombreuses : le modèle se fie trop à ceux qui sont loin au-dessus.</translation>
</message>
<message>
<source>Raw against smoothed variances, as standard errors</source>
<translation>Variances brutes et lissées, exprimées en erreurs types</translation>
</message>
<message>
<source>Within its 95% range</source>
<translation>Dans la fourchette à 95 %</translation>
</message>
<message>
<source>Outside it</source>
<translation>Hors de la fourchette</translation>
</message>
<message>
<source>Predicted without these data</source>
<translation>Prédiction sans ces données</translation>
</message>
<message>
<source>The points should follow the line, with about 1 in 20 outside its range; here {outside} of {count} are.</source>
<translation>Les points devraient suivre la droite, environ 1 sur 20 étant hors de sa fourchette ; ici, c'est le cas de {outside} sur {count}.</translation>
</message>
<message>
<source>The last round, left out</source>
<translation>La dernière vague, mise de côté</translation>
</message>
<message>
<source>Areas, left out</source>
<translation>Zones mises de côté</translation>
</message>
<message>
<source>The fit has more rows than Excel can hold. Save the long table as a CSV file.</source>
<translation>L'ajustement a plus de lignes qu'Excel ne peut en contenir. Enregistrez la table longue en CSV.</translation>
</message>
<message>
<source>Contents</source>
<translation>Sommaire</translation>
</message>
<message>
<source>All indicators</source>
<translation>Tous les indicateurs</translation>
</message>
<message>
<source>Notes</source>
<translation>Notes</translation>
</message>
<message>
<source>Every indicator's estimate, side by side</source>
<translation>Les estimations de tous les indicateurs, côte à côte</translation>
</message>
<message>
<source>How to read the figures, and the method</source>
<translation>Guide de lecture et méthode</translation>
</message>
<message>
<source>Sheet</source>
<translation>Feuille</translation>
</message>
<message>
<source>How to read this atlas</source>
<translation>Comment lire cet atlas</translation>
</message>
<message>
<source>References</source>
<translation>Références</translation>
</message>
<message>
<source>Each indicator's own sheet has its limits.</source>
<translation>Les bornes figurent sur la feuille de chaque indicateur.</translation>
</message>
<message>
<source>Direct survey estimates</source>
<translation>Estimations directes de l'enquête</translation>
</message>
<message>
<source>Model-based estimates</source>
<translation>Estimations modélisées</translation>
</message>
<message>
<source>{time} (projected)</source>
<translation>{time} (projection)</translation>
</message>
<message>
<source>Group</source>
<translation>Groupe</translation>
</message>
<message>
<source>All</source>
<translation>Tous</translation>
</message>
<message>
<source>Time</source>
<translation>Période</translation>
</message>
<message>
<source>Count</source>
<translation>Effectif</translation>
</message>
<message>
<source>Cases in the sample</source>
<translation>Cas dans l'échantillon</translation>
</message>
<message>
<source>Note</source>
<translation>Note</translation>
</message>
<message>
<source>Overall</source>
<translation>Ensemble</translation>
</message>
<message>
<source>Parent area</source>
<translation>Zone parente</translation>
</message>
<message>
<source>Area name</source>
<translation>Nom de zone</translation>
</message>
<message>
<source>Area id</source>
<translation>Identifiant de zone</translation>
</message>
<message>
<source>Level</source>
<translation>Niveau</translation>
</message>
<message>
<source>Differences between areas</source>
<translation>Différences entre zones</translation>
</message>
<message>
<source>Bias: Brown's regression</source>
<translation>Biais : régression de Brown</translation>
</message>
<message>
<source>Residuals of households</source>
<translation>Résidus des ménages</translation>
</message>
<message>
<source>Residuals of clusters</source>
<translation>Résidus des grappes</translation>
</message>
<message>
<source>Residuals of the areas' groups and times</source>
<translation>Résidus des zones par groupe et par période</translation>
</message>
<message>
<source>Residuals of areas</source>
<translation>Résidus des zones</translation>
</message>
<message>
<source>Residuals of larger areas</source>
<translation>Résidus des zones plus grandes</translation>
</message>
<message>
<source>{category} among {others}</source>
<translation>{category} parmi {others}</translation>
</message>
<message>
<source>These {count} residuals show how far each area's data are from what the covariates predict.</source>
<translation>Ces {count} résidus montrent l'écart entre les données de chaque zone et ce que prédisent les covariables.</translation>
</message>
<message>
<source>These {count} residuals show what the covariates and the larger units leave unexplained. Each dot is the mean of at least three.</source>
<translation>Ces {count} résidus montrent ce que les covariables et les unités plus grandes laissent inexpliqué. Chaque point est la moyenne d'au moins trois résidus.</translation>
</message>
<message>
<source>This model does not need them to be normal.</source>
<translation>Ce modèle n'exige pas qu'ils suivent une loi normale.</translation>
</message>
<message>
<source>Areas with fewer than {least} respondents are left out ({count}).</source>
<translation>Les zones de moins de {least} personnes enquêtées sont exclues ({count}).</translation>
</message>
<message>
<source>These areas have the largest residuals, so check their data and covariates: {areas}.</source>
<translation>Ces zones ont les plus grands résidus ; vérifiez donc leurs données et leurs covariables : {areas}.</translation>
</message>
<message>
<source>The model's spatial effect expects neighbours to be similar, so a high Moran's I is not a problem.</source>
<translation>L'effet spatial du modèle suppose que les zones voisines se ressemblent : un indice de Moran élevé n'est donc pas un problème.</translation>
</message>
<message>
<source>Normal residuals stay in the grey band. A curve means skewness, an S shape means heavy tails, and a few far dots are outliers.</source>
<translation>Des résidus de loi normale restent dans la bande grise. Une courbure indique une asymétrie, une forme en S des queues épaisses, et quelques points éloignés sont des valeurs aberrantes.</translation>
</message>
<message>
<source>Q-Q plot</source>
<translation>Diagramme Q-Q</translation>
</message>
<message>
<source>The bars should follow the normal curve, with no long tail on one side and no second peak.</source>
<translation>Les barres devraient suivre la courbe normale, sans longue queue d'un côté ni second pic.</translation>
</message>
<message>
<source>Density</source>
<translation>Densité</translation>
</message>
<message>
<source>The line joins mean residuals and should stay in the grey band: a bend means that a covariate needs a curve or another scale.</source>
<translation>La ligne relie les résidus moyens et devrait rester dans la bande grise : une courbure signifie qu'une covariable exige un effet non linéaire ou une autre échelle.</translation>
</message>
<message>
<source>The line joins mean residuals and should stay in the grey band: a slope means that small and large samples differ in level.</source>
<translation>La ligne relie les résidus moyens et devrait rester dans la bande grise : une pente signifie que les petits et les grands échantillons diffèrent en niveau.</translation>
</message>
<message>
<source>Residual plot</source>
<translation>Graphique des résidus</translation>
</message>
<message>
<source>The line should stay in the grey band: where it is higher, residuals spread more than the model allows, and limits are too narrow.</source>
<translation>La ligne devrait rester dans la bande grise : là où elle est plus haute, les résidus sont plus dispersés que ne le prévoit le modèle, et les intervalles sont trop étroits.</translation>
</message>
<message>
<source>Scale-location plot</source>
<translation>Graphique échelle-position</translation>
</message>
<message>
<source>The blue line's slope is Moran's I: if it rises, neighbours share what the covariates miss.</source>
<translation>La pente de la droite bleue est l'indice de Moran : si la droite monte, les zones voisines ont en commun ce qui échappe aux covariables.</translation>
</message>
<message>
<source>Moran plot</source>
<translation>Diagramme de Moran</translation>
</message>
<message>
<source>Without bias, the blue regression line stays in the grey band, which is as steep as the black line of equality or somewhat steeper.</source>
<translation>Sans biais, la droite de régression bleue reste dans la bande grise, qui est aussi pentue que la droite d'égalité noire, ou un peu plus.</translation>
</message>
<message>
<source>Direct against model estimates</source>
<translation>Estimations directes et estimations du modèle</translation>
</message>
<message>
<source>Check this</source>
<translation>À vérifier</translation>
</message>
<message>
<source>Statistic</source>
<translation>Statistique</translation>
</message>
<message>
<source>How to read it</source>
<translation>Interprétation</translation>
</message>
<message>
<source>A p under {limit:g} means that the residuals are not normal. With thousands of residuals, use the Q-Q plot to see whether this matters.</source>
<translation>Un p inférieur à {limit:g} signifie que les résidus ne suivent pas une loi normale. Avec des milliers de résidus, regardez le diagramme Q-Q pour savoir si cela importe.</translation>
</message>
<message>
<source>A p under {limit:g} means that areas differ beyond their covariates, and so need effects of their own.</source>
<translation>Un p inférieur à {limit:g} signifie que les zones diffèrent au-delà de leurs covariables, et ont donc besoin d'effets propres.</translation>
</message>
<message>
<source>Skewness</source>
<translation>Asymétrie</translation>
</message>
<message>
<source>It is 0 if normal, and positive if the upper tail is longer.</source>
<translation>Vaut 0 pour une loi normale, et est positive si la queue de droite est plus longue.</translation>
</message>
<message>
<source>Kurtosis</source>
<translation>Aplatissement</translation>
</message>
<message>
<source>It is 3 if normal, and higher if the tails are heavy.</source>
<translation>Vaut 3 pour une loi normale, et davantage si les queues sont épaisses.</translation>
</message>
<message>
<source>Normality (Shapiro-Wilk)</source>
<translation>Normalité (Shapiro-Wilk)</translation>
</message>
<message>
<source>Normality (Jarque-Bera)</source>
<translation>Normalité (Jarque-Bera)</translation>
</message>
<message>
<source>Furthest area (Grubbs)</source>
<translation>Zone la plus extrême (Grubbs)</translation>
</message>
<message>
<source>A p under {limit:g} means that an area's residual is larger than chance explains.</source>
<translation>Un p inférieur à {limit:g} signifie que le résidu d'une zone est plus grand que ne l'explique le hasard.</translation>
</message>
<message>
<source>Curvature (RESET)</source>
<translation>Courbure (RESET)</translation>
</message>
<message>
<source>A p under {limit:g} means that the residuals bend as the prediction rises.</source>
<translation>Un p inférieur à {limit:g} signifie que les résidus dessinent une courbe quand la prédiction augmente.</translation>
</message>
<message>
<source>Equal spread (Breusch-Pagan)</source>
<translation>Dispersion constante (Breusch-Pagan)</translation>
</message>
<message>
<source>A p under {limit:g} means that the spread rises or falls along the scale-location plot.</source>
<translation>Un p inférieur à {limit:g} signifie que la dispersion augmente ou diminue le long du graphique échelle-position.</translation>
</message>
<message>
<source>Moran's I</source>
<translation>Indice de Moran</translation>
</message>
<message>
<source>A p under {limit:g} means that neighbours are similar. A spatial model can use this.</source>
<translation>Un p inférieur à {limit:g} signifie que les zones voisines se ressemblent. Un modèle spatial peut en tirer parti.</translation>
</message>
<message>
<source>Variance between areas (F)</source>
<translation>Variance entre zones (F)</translation>
</message>
<message>
<source>Variance between areas (Q)</source>
<translation>Variance entre zones (Q)</translation>
</message>
<message>
<source>Adjusted R2</source>
<translation>R2 ajusté</translation>
</message>
<message>
<source>It is the share of the differences between direct estimates that the covariates explain.</source>
<translation>C'est la part des différences entre estimations directes qu'expliquent les covariables.</translation>
</message>
<message>
<source>Fay-Herriot's adjusted R2</source>
<translation>R2 ajusté de Fay-Herriot</translation>
</message>
<message>
<source>It is the share of the true differences that they explain, after sampling error is removed.</source>
<translation>C'est la part des vraies différences qu'elles expliquent, une fois retirée l'erreur d'échantillonnage.</translation>
</message>
<message>
<source>Intercept</source>
<translation>Constante</translation>
</message>
<message>
<source>It is near 0 if the slope is near 1 and there is no bias.</source>
<translation>Est proche de 0 si la pente est proche de 1 et qu'il n'y a pas de biais.</translation>
</message>
<message>
<source>Slope</source>
<translation>Pente</translation>
</message>
<message>
<source>It is 1 without bias, or higher where the model estimates use the areas' own samples.</source>
<translation>Vaut 1 sans biais, ou davantage quand les estimations du modèle utilisent l'échantillon propre à chaque zone.</translation>
</message>
<message>
<source>Bias (F)</source>
<translation>Biais (F)</translation>
</message>
<message>
<source>A p under {limit:g} means that the estimates are too high, too low, too similar or too far apart.</source>
<translation>Un p inférieur à {limit:g} signifie que les estimations sont trop hautes, trop basses, trop semblables ou trop dispersées.</translation>
</message>
<message>
<source>Expected if normal</source>
<translation>Valeur attendue sous la loi normale</translation>
</message>
<message>
<source>Standardised residual</source>
<translation>Résidu standardisé</translation>
</message>
<message>
<source>Square root of the residual's size</source>
<translation>Racine carrée de la valeur absolue du résidu</translation>
</message>
<message>
<source>Residual of the area</source>
<translation>Résidu de la zone</translation>
</message>
<message>
<source>Mean residual of its neighbours</source>
<translation>Résidu moyen de ses voisines</translation>
</message>
<message>
<source>Prediction of the covariates, on the model's scale</source>
<translation>Prédiction des covariables, sur l'échelle du modèle</translation>
</message>
<message>
<source>Sampling error, on the model's scale</source>
<translation>Erreur d'échantillonnage, sur l'échelle du modèle</translation>
</message>
<message>
<source>Cases</source>
<translation>Cas</translation>
</message>
<message>
<source>Parent</source>
<translation>Zone parente</translation>
</message>
<message>
<source>Average of its areas</source>
<translation>Moyenne de ses zones</translation>
</message>
<message>
<source>Difference</source>
<translation>Différence</translation>
</message>
<message>
<source>Each parent's areas, averaged by population, should agree with its direct estimate within the errors. That checks the parents' levels, not the differences inside them.</source>
<translation>La moyenne des zones de chaque zone parente, pondérée par leur population, doit concorder avec son estimation directe aux erreurs près. Cela vérifie le niveau des zones parentes, pas les différences en leur sein.</translation>
</message>
<message>
<source>These figures are for all groups together. Where the data hold no such figure, it is empty.</source>
<translation>Ces chiffres portent sur tous les groupes confondus. Si les données n'ont pas un tel chiffre, la case est vide.</translation>
</message>
<message>
<source>Parameter</source>
<translation>Paramètre</translation>
</message>
<message>
<source>overall level</source>
<translation>niveau général</translation>
</message>
<message>
<source>spread between areas</source>
<translation>dispersion entre zones</translation>
</message>
<message>
<source>spatial share of that spread</source>
<translation>part spatiale de cette dispersion</translation>
</message>
<message>
<source>correlation between neighbours</source>
<translation>corrélation entre zones voisines</translation>
</message>
<message>
<source>correlation within clusters</source>
<translation>corrélation intra-grappe</translation>
</message>
<message>
<source>urban minus rural</source>
<translation>urbain moins rural</translation>
</message>
<message>
<source>On the model's own scale.</source>
<translation>Sur l'échelle du modèle.</translation>
</message>
<message>
<source>Largest R-hat</source>
<translation>R-hat maximal</translation>
</message>
<message>
<source>Near 1 when the sampler's chains agree.</source>
<translation>Proche de 1 quand les chaînes de l'échantillonneur concordent.</translation>
</message>
<message>
<source>Fewest effective draws of an area</source>
<translation>Nombre minimal de tirages effectifs d'une zone</translation>
</message>
<message>
<source>A few hundred or more give stable limits.</source>
<translation>Quelques centaines ou plus donnent des bornes stables.</translation>
</message>
<message>
<source>Fewest effective draws in the tails</source>
<translation>Nombre minimal de tirages effectifs dans les queues de distribution</translation>
</message>
<message>
<source>The limits depend on these.</source>
<translation>Les bornes dépendent de ces tirages.</translation>
</message>
<message>
<source>Divergences</source>
<translation>Divergences</translation>
</message>
<message>
<source>Steps that the sampler could not follow. They should be rare.</source>
<translation>Étapes que l'échantillonneur n'a pas pu suivre. Elles doivent être rares.</translation>
</message>
<message>
<source>{count} entries, in the fit's file</source>
<translation>{count} entrées, dans le fichier de l'ajustement</translation>
</message>
<message>
<source>Web pages need the Python package jinja2.</source>
<translation>Les pages web exigent le paquet Python jinja2.</translation>
</message>
<message>
<source>Of {total} areas, the {count} with the lowest change and the {count} with the highest change are shown.</source>
<translation>Sur {total} zones, les {count} dont l'évolution est la plus basse et les {count} dont elle est la plus haute sont affichées.</translation>
</message>
<message>
<source>Do not publish: the model's computation did not converge.</source>
<translation>Ne pas publier : le calcul du modèle n'a pas convergé.</translation>
</message>
<message>
<source>Check the input before you publish: it may have been misread.</source>
<translation>Vérifiez les données d'entrée avant de publier : elles ont peut-être été mal lues.</translation>
</message>
<message>
<source>Not ready to publish: these estimates have no measure of their error.</source>
<translation>Pas encore publiable : ces estimations n'ont aucune mesure de leur erreur.</translation>
</message>
<message>
<source>Check the model before you publish: it disagrees with the survey.</source>
<translation>Vérifiez le modèle avant de publier : il est en désaccord avec l'enquête.</translation>
</message>
<message>
<source>Most of these estimates are too uncertain to publish.</source>
<translation>La plupart de ces estimations sont trop incertaines pour être publiées.</translation>
</message>
<message>
<source>Every estimate is precise enough to publish.</source>
<translation>Toutes les estimations sont assez précises pour être publiées.</translation>
</message>
<message>
<source>Most estimates are precise enough to publish; the others are flagged.</source>
<translation>La plupart des estimations sont assez précises pour être publiées ; les autres sont signalées.</translation>
</message>
<message>
<source>These estimates can be published only with caution.</source>
<translation>Ces estimations ne peuvent être publiées qu'avec prudence.</translation>
</message>
<message>
<source>Before it was aggregated or adjusted: {finding}</source>
<translation>Avant agrégation ou correction : {finding}</translation>
</message>
<message>
<source>Of {total} areas, {publish} can be published, {caution} need caution and {suppress} should be withheld.</source>
<translation>Sur {total} zones, publiables : {publish} ; à utiliser avec prudence : {caution} ; à ne pas diffuser : {suppress}.</translation>
</message>
<message>
<source>The estimates that are not withheld run from {low} to {high}.</source>
<translation>Les estimations qui ne sont pas omises vont de {low} à {high}.</translation>
</message>
<message>
<source>The estimates run from {low} to {high}.</source>
<translation>Les estimations vont de {low} à {high}.</translation>
</message>
<message>
<source>The data describe only the parent areas. Differences inside a parent come from the model.</source>
<translation>Les données ne décrivent que les zones parentes. Les différences au sein d'une zone parente viennent du modèle.</translation>
</message>
<message>
<source>Areas with no direct estimate: {count}. Some clusters have no area, and are used only for their parent.</source>
<translation>Zones sans estimation directe : {count}. Certaines grappes n'ont pas de zone, et ne servent que pour leur zone parente.</translation>
</message>
<message>
<source>Areas estimated only by the model, with no direct estimate: {count}.</source>
<translation>Zones estimées par le seul modèle, sans estimation directe : {count}.</translation>
</message>
<message>
<source>In the typical sampled area, the model's standard error is {percent:.0f}% of the direct estimate's.</source>
<translation>Dans une zone échantillonnée typique, l'erreur type du modèle vaut {percent:.0f} % de celle de l'estimation directe.</translation>
</message>
<message>
<source>The model and the direct estimate differ by more than their errors in {apart} of {count} areas.</source>
<translation>L'écart entre le modèle et l'estimation directe dépasse leurs erreurs dans {apart} des {count} zones.</translation>
</message>
<message>
<source>Brown's regression suggests a bias. In the sampled areas, the model's estimates average {model} and the direct ones {direct}. Its slope is {slope:.2f}.</source>
<translation>La régression de Brown suggère un biais. Dans les zones échantillonnées, la moyenne des estimations du modèle est de {model}, et celle des estimations directes de {direct}. Sa pente est de {slope:.2f}.</translation>
</message>
<message>
<source>Areas clearly above {neutral:g}: {above}. Clearly below: {below}. No clear difference: {unclear}.</source>
<translation>Zones nettement au-dessus de {neutral:g} : {above}. Nettement en dessous : {below}. Pas d'écart net : {unclear}.</translation>
</message>
<message>
<source>The plot can't be saved as {name}. End its name in .png, .svg or .pdf.</source>
<translation>Le graphique ne peut pas être enregistré sous {name}. Terminez son nom par .png, .svg ou .pdf.</translation>
</message>
<message>
<source>Before</source>
<translation>Avant</translation>
</message>
<message>
<source>After</source>
<translation>Après</translation>
</message>
<message>
<source>Weight</source>
<translation>Poids</translation>
</message>
<message>
<source>Rows</source>
<translation>Lignes</translation>
</message>
<message>
<source>Weight before</source>
<translation>Poids avant</translation>
</message>
<message>
<source>Weight after</source>
<translation>Poids après</translation>
</message>
<message>
<source>Factor on the weight</source>
<translation>Facteur appliqué au poids</translation>
</message>
<message>
<source>All rows</source>
<translation>Toutes les lignes</translation>
</message>
<message>
<source>No parent has both a target and an estimate for each of its areas. Benchmark a model's fit.</source>
<translation>Aucune zone parente n'a à la fois une cible et une estimation pour chacune de ses zones. Calez l'ajustement d'un modèle.</translation>
</message>
<message>
<source>The fit has no estimates at these times of the figures: {foreign}. Its times are {times}.</source>
<translation>L'ajustement n'a pas d'estimations pour ces périodes des chiffres : {foreign}. Ses périodes sont {times}.</translation>
</message>
<message>
<source>This fit does not hold the size of each group in each area, so it can't match figures by group. Benchmark a Bayesian model that was fitted with the population by group.</source>
<translation>Cet ajustement ne contient pas la taille de chaque groupe dans chaque zone, et ne peut donc pas respecter des chiffres par groupe. Calez un modèle bayésien ajusté avec la population par groupe.</translation>
</message>
<message>
<source>They change only indirectly, through the draws of the other areas.</source>
<translation>Elles ne changent qu'indirectement, par les tirages des autres zones.</translation>
</message>
<message>
<source>They stay as they were.</source>
<translation>Elles restent inchangées.</translation>
</message>
<message>
<source>These have no target: {parents}.</source>
<translation>Ces zones parentes n'ont pas de cible : {parents}.</translation>
</message>
<message>
<source>These lack people, or an estimate for some of their areas: {parents}.</source>
<translation>Ces zones parentes n'ont pas d'habitants, ou pas d'estimation pour certaines de leurs zones : {parents}.</translation>
</message>
<message>
<source>The targets of {parents} equal {values} per person. A share must be strictly between 0 and 1, and a rate above 0. Correct them, or empty them to leave those areas as they are.</source>
<translation>Les cibles de {parents} reviennent à {values} par personne. Une proportion doit être strictement entre 0 et 1, et un taux supérieur à 0. Corrigez-les, ou videz-les pour laisser ces zones inchangées.</translation>
</message>
<message>
<source>“{name}” is benchmarked for all groups together. Its groups are left out of the new fit.</source>
<translation>« {name} » est calé tous groupes confondus. Ses groupes sont exclus du nouvel ajustement.</translation>
</message>
<message>
<source>The targets are matched by the unweighted mean of the age bands, which is not the rate of all ages together. To benchmark to such a rate, estimate again with the population by band.</source>
<translation>Les cibles sont atteintes par la moyenne simple des tranches d'âge, qui n'est pas le taux tous âges confondus. Pour caler sur un tel taux, estimez de nouveau avec la population par tranche.</translation>
</message>
<message>
<source>For the chance that these areas meet a target, average the fit of all times first.</source>
<translation>Pour la probabilité que ces zones atteignent une cible, agrégez d'abord l'ajustement de toutes les périodes.</translation>
</message>
<message>
<source>The fit holds no population or survey weights. Choose the population field.</source>
<translation>L'ajustement ne contient ni population ni poids de sondage. Choisissez le champ de population.</translation>
</message>
<message>
<source>No population field was chosen, so areas are weighted by their survey weights. Choose a population field if you have one.</source>
<translation>Aucun champ de population n'a été choisi : les zones sont donc pondérées par leurs poids de sondage. Choisissez un champ de population si vous en avez un.</translation>
</message>
<message>
<source>The fit holds no population for these areas, so they are left out of the averages: {areas}. Choose a population field if you have one.</source>
<translation>L'ajustement ne contient pas de population pour ces zones, qui sont donc exclues des moyennes : {areas}. Choisissez un champ de population si vous en avez un.</translation>
</message>
<message>
<source>The field “{field}” gives the population at every time.</source>
<translation>Le champ « {field} » donne la population à toutes les périodes.</translation>
</message>
<message>
<source>The fit's own population varies over time. To use that, leave this field empty.</source>
<translation>La population de l'ajustement varie dans le temps. Pour l'utiliser, laissez ce champ vide.</translation>
</message>
<message>
<source>The fit holds no population by group, so only all groups together are aggregated.</source>
<translation>L'ajustement ne contient pas de population par groupe : l'agrégation n'est donc faite que tous groupes confondus.</translation>
</message>
<message>
<source>Areas without a sample have no survey weight, and are left out of the averages ({count}): {areas}.</source>
<translation>Les zones sans échantillon n'ont pas de poids de sondage, et sont exclues des moyennes ({count}) : {areas}.</translation>
</message>
<message>
<source>These can't be averaged over areas: {names}. Estimate them for the larger areas directly.</source>
<translation>On ne peut pas faire la moyenne de ces indicateurs sur des zones : {names}. Estimez-les directement pour les zones plus grandes.</translation>
</message>
<message>
<source>{count} of the estimates averaged have no measured error. The new errors are rough, or unknown.</source>
<translation>{count} des estimations moyennées n'ont pas d'erreur mesurée. Les nouvelles erreurs sont approximatives, ou inconnues.</translation>
</message>
<message>
<source>Direct estimates were averaged as if their errors were independent, with repaired errors in place of zeros. For the design's own errors, run {tool} with the larger areas as the area field.</source>
<translation>La moyenne des estimations directes a été calculée comme si leurs erreurs étaient indépendantes, avec les erreurs corrigées à la place des zéros. Pour les erreurs propres au plan de sondage, exécutez {tool} avec les zones plus grandes comme champ de zone.</translation>
</message>
<message>
<source>The fit has no joint draws, so errors are taken as independent and may come out too small.</source>
<translation>L'ajustement n'a pas de tirages conjoints : les erreurs sont donc supposées indépendantes, et peuvent être trop faibles.</translation>
</message>
<message>
<source>There are no people, or no estimates, to average in these areas: {areas}. Their results are empty.</source>
<translation>Il n'y a pas d'habitants, ou pas d'estimations, à moyenner dans ces zones : {areas}. Leurs résultats sont vides.</translation>
</message>
<message>
<source>Areas without an estimate were left out of these parents: {areas}. The field “note” gives the share covered.</source>
<translation>Les zones sans estimation ont été exclues de ces zones parentes : {areas}. Le champ « note » donne la part couverte.</translation>
</message>
<message>
<source>The survey gives little information on how much areas differ beyond the covariates, so the width of the limits depends largely on the model's assumptions. Larger areas or more clusters would help.</source>
<translation>L'enquête renseigne peu sur l'ampleur des différences entre zones au-delà des covariables : la largeur des intervalles repose donc surtout sur les hypothèses du modèle. Des zones plus grandes ou davantage de grappes aideraient.</translation>
</message>
<message>
<source>The bands {labels} must follow each other without gap or overlap, named like 15-19 (years, for fertility) or like 0m and 1-2m (months, for mortality).</source>
<translation>Les tranches {labels} doivent se suivre sans trou ni chevauchement, et être nommées comme 15-19 (années, pour la fécondité) ou comme 0m et 1-2m (mois, pour la mortalité).</translation>
</message>
<message>
<source>Post-neonatal mortality needs the bands of infant mortality, but the fit has {labels}.</source>
<translation>La mortalité post-néonatale exige les tranches d'âge de la mortalité infantile, or l'ajustement contient {labels}.</translation>
</message>
<message>
<source>Post-neonatal mortality</source>
<translation>Mortalité post-néonatale</translation>
</message>
<message>
<source>The fit has no groups by “{field}”. Estimate again with that field as a group.</source>
<translation>L'ajustement n'a pas de groupes selon « {field} ». Refaites l'estimation avec ce champ comme groupe.</translation>
</message>
<message>
<source>“{name}” has no estimates by age band in this fit.</source>
<translation>« {name} » n'a pas d'estimations par tranche d'âge dans cet ajustement.</translation>
</message>
<message>
<source>Some bands have more deaths than exposure, as small samples can. They count as 100%.</source>
<translation>Certaines tranches ont plus de décès que d'exposition, ce qui arrive dans les petits échantillons. Elles comptent pour 100 %.</translation>
</message>
<message>
<source>{count} rows have no events, so their rate is 0 and its error is not measured: {areas}. Keep them for a Bayesian model, which uses them as data. Leaving them out would overstate the rates.</source>
<translation>{count} lignes n'ont aucun événement, leur taux vaut donc 0 et son erreur n'est pas mesurée : {areas}. Gardez-les pour un modèle bayésien, qui en tire de l'information. Les exclure surestimerait les taux.</translation>
</message>
<message>
<source>These areas lack an estimate for some band, so their rate is unknown: {areas}.</source>
<translation>Il manque à ces zones l'estimation d'une tranche ; leur taux est donc inconnu : {areas}.</translation>
</message>
<message>
<source>The bands' errors are taken as independent. They share clusters, so this error may be too small.</source>
<translation>Les erreurs des tranches sont supposées indépendantes. Comme elles partagent des grappes, cette erreur peut être trop faible.</translation>
</message>
<message>
<source>“{table}” names none of the fit's indicators: {names}. Name them in a field “indicator”, or give each a field of its own name.</source>
<translation>« {table} » ne désigne aucun des indicateurs de l'ajustement : {names}. Nommez-les dans un champ « indicator », ou donnez à chacun un champ à son nom.</translation>
</message>
<message>
<source>These indicators have no figures, or don't add up over areas, so they stay as they were: {names}.</source>
<translation>Ces indicateurs n'ont pas de chiffres, ou ne s'additionnent pas entre zones, et restent donc inchangés : {names}.</translation>
</message>
<message>
<source>Only “{name}” is benchmarked. Benchmark the new fit again for each other indicator.</source>
<translation>Seul « {name} » est calé. Calez de nouveau le nouvel ajustement pour chacun des autres indicateurs.</translation>
</message>
<message>
<source>“{name}” does not add up over areas, so it can't be benchmarked.</source>
<translation>« {name} » ne s'additionne pas sur les zones, et ne peut donc pas être calé.</translation>
</message>
<message>
<source>A change can't be benchmarked. Benchmark the fit of all times, then take the change.</source>
<translation>Une évolution ne peut pas être calée. Calez l'ajustement de toutes les périodes, puis calculez l'évolution.</translation>
</message>
<message>
<source>{option} needs a group field with the same name in the fit and in “{table}”. The fit's are: {fields}. Rename the table's field, or estimate again by group.</source>
<translation>{option} exige un champ de groupe de même nom dans l'ajustement et dans « {table} ». Ceux de l'ajustement sont : {fields}. Renommez le champ de la table, ou refaites l'estimation par groupe.</translation>
</message>
<message>
<source>The categories are adjusted together, so that they still add up to 1. Figures were read for: {names}.</source>
<translation>Les catégories sont calées ensemble, pour que leur somme reste égale à 1. Des chiffres ont été lus pour : {names}.</translation>
</message>
<message>
<source>That method can't match several sets of totals or categories at once. Choose the automatic method.</source>
<translation>Cette méthode ne peut pas respecter plusieurs séries de totaux ou catégories à la fois. Choisissez la méthode automatique.</translation>
</message>
<message>
<source>The estimates already add up to these figures. If they are this fit's own sums, they add no information, and benchmarking to them only distorts its limits. Choose direct estimates or published figures.</source>
<translation>Les sommes des estimations égalent déjà ces chiffres. Si ce sont les propres sommes de cet ajustement, ils n'apportent aucune information, et s'y caler ne fait que fausser ses bornes. Choisissez des estimations directes ou des chiffres publiés.</translation>
</message>
<message>
<source>The largest change is in {parent}: from {before:.4g} to a target of {target:.4g}.</source>
<translation>Le plus fort changement concerne {parent} : de {before:.4g} à une cible de {target:.4g}.</translation>
</message>
<message>
<source>The targets of {parents} are over three standard errors from the estimates. Check that both measure the same thing, in the same unit and year.</source>
<translation>Les cibles de {parents} sont à plus de trois erreurs types des estimations. Vérifiez que les deux mesurent la même chose, dans la même unité et la même année.</translation>
</message>
<message>
<source>Matching all the figures at once moved estimates of these areas by over three standard errors: {areas}. Check the figures against each other.</source>
<translation>Le respect simultané de tous les chiffres a déplacé des estimations de ces zones de plus de trois erreurs types : {areas}. Vérifiez la cohérence des chiffres entre eux.</translation>
</message>
<message>
<source>The targets of {parents} are imprecise, with a CV of up to {cv:.0%}, and matching them exactly passes their sampling error on to every area. If they come from another survey, say so in {source}: each is then weighted by its standard error. Otherwise benchmark to larger areas.</source>
<translation>Les cibles de {parents} sont imprécises, avec un CV allant jusqu'à {cv:.0%}, et les atteindre exactement transmet leur erreur d'échantillonnage à chaque zone. Si elles viennent d'une autre enquête, indiquez-le dans {source} : chacune est alors pondérée selon son erreur type. Sinon, calez sur des zones plus grandes.</translation>
</message>
<message>
<source>The targets of {parents} are imprecise, with a CV of up to {cv:.0%}, and matching them exactly passes their sampling error on to every area. Benchmark to larger areas, or not at all.</source>
<translation>Les cibles de {parents} sont imprécises, avec un CV allant jusqu'à {cv:.0%}, et les respecter exactement transmet leur erreur d'échantillonnage à chaque zone. Calez sur des zones plus grandes, ou ne calez pas.</translation>
</message>
<message>
<source>The targets of {parents} are taken as exact, which narrows their areas' limits. That suits a census; for a survey's figures, use their standard errors.</source>
<translation>Les cibles de {parents} sont tenues pour exactes, ce qui resserre les intervalles de leurs zones. Cela convient à un recensement ; pour les chiffres d'une enquête, utilisez leurs erreurs types.</translation>
</message>
<message>
<source>That method is for shares, and this indicator is not a share. Choose the automatic method.</source>
<translation>Cette méthode est destinée aux proportions, et cet indicateur n'en est pas une. Choisissez la méthode automatique.</translation>
</message>
<message>
<source>With this method, {parent} can't reach {target:.4g} while every area keeps a possible value. Choose the automatic method, or check the target.</source>
<translation>Avec cette méthode, {parent} ne peut pas atteindre {target:.4g} en gardant une valeur possible dans chaque zone. Choisissez la méthode automatique, ou vérifiez la cible.</translation>
</message>
<message>
<source>Figures from another survey can be used only if the fit and every target have a standard error.</source>
<translation>Les chiffres d'une autre enquête ne peuvent être utilisés que si l'ajustement et chaque cible ont une erreur type.</translation>
</message>
<message>
<source>Only about {count:.0f} of {draws} draws agree with the targets. Estimate again with more draws, benchmark to fewer parents, or match the targets exactly.</source>
<translation>Seuls {count:.0f} tirages environ sur {draws} concordent avec les cibles. Refaites l'estimation avec plus de tirages, calez sur moins de zones parentes, ou respectez exactement les cibles.</translation>
</message>
<message>
<source>“{text}” can't be read as class limits. Give up to {most} numbers with semicolons between them and no thousands separator, such as 0.1;0.2;0.3.</source>
<translation>« {text} » ne peut pas être lu comme des limites de classes. Indiquez au plus {most} nombres, séparés par des points-virgules et sans séparateur de milliers, comme 0.1;0.2;0.3.</translation>
</message>
<message>
<source>The class limits are read as percentages, since a share is at most 1.</source>
<translation>Les limites de classes sont lues comme des pourcentages, car une proportion vaut au plus 1.</translation>
</message>
<message>
<source>The estimates in “{table}” come from input that may have been misread: {reason}. See the log of the run that made them.</source>
<translation>Les estimations de « {table} » viennent de données d'entrée peut-être mal lues : {reason}. Consultez le journal de l'exécution qui les a produites.</translation>
</message>
<message>
<source>The fit has one time only. Estimate all rounds together, with their years as {time}. To compare two separate fits, use {tool}.</source>
<translation>L'ajustement n'a qu'une période. Estimez toutes les vagues ensemble, avec leurs années comme {time}. Pour comparer deux ajustements distincts, utilisez {tool}.</translation>
</message>
<message>
<source>Gap or ratio</source>
<translation>Écart ou ratio</translation>
</message>
<message>
<source>{first} and {second} are the same time. Choose two of the fit's times: {times}.</source>
<translation>{first} et {second} sont la même période. Choisissez deux des périodes de l'ajustement : {times}.</translation>
</message>
<message>
<source>The change is the estimate for {later} minus the estimate for {earlier}.</source>
<translation>L'évolution est l'estimation pour {later} moins celle pour {earlier}.</translation>
</message>
<message>
<source>A model predicts times without data if it is given them as {times}.</source>
<translation>Un modèle prédit des périodes sans données si elles sont indiquées dans {times}.</translation>
</message>
<message>
<source>Some areas of the fit lack a row for some times. Estimate again.</source>
<translation>Certaines zones de l'ajustement n'ont pas de ligne pour certaines périodes. Refaites l'estimation.</translation>
</message>
<message>
<source>The error of the change allows for the correlation between the two times.</source>
<translation>L'erreur de l'évolution tient compte de la corrélation entre les deux périodes.</translation>
</message>
<message>
<source>The two times are taken as independent samples.</source>
<translation>Les deux périodes sont traitées comme des échantillons indépendants.</translation>
</message>
<message>
<source>The fit has no joint draws, so the two estimates are taken as independent. If they share clusters or respondents, the intervals are usually too wide.</source>
<translation>L'ajustement n'a pas de tirages conjoints : les deux estimations sont donc supposées indépendantes. Si elles partagent des grappes ou des personnes enquêtées, les intervalles sont en général trop larges.</translation>
</message>
<message>
<source>The population differs between the times. For larger areas, aggregate first and take the change last.</source>
<translation>La population diffère d'une période à l'autre. Pour des zones plus grandes, agrégez d'abord, puis calculez l'évolution.</translation>
</message>
<message>
<source>{time} is set, but there is no target. Give {target} too.</source>
<translation>{time} est renseigné, mais il n'y a pas de cible. Indiquez aussi {target}.</translation>
</message>
<message>
<source>The indicator is a share, so the target can't be {value:g}. Give it from 0 to 1: 30% is 0.3.</source>
<translation>L'indicateur est une proportion : la cible ne peut donc pas valoir {value:g}. Indiquez-la de 0 à 1 : 30 % s'écrit 0.3.</translation>
</message>
<message>
<source>The indicator is never negative. Give a target of 0 or more.</source>
<translation>L'indicateur n'est jamais négatif. Indiquez une cible de 0 ou plus.</translation>
</message>
<message>
<source>“p_target” is the chance of being at or below {target:g} in {time}.</source>
<translation>« p_target » est la probabilité d'une valeur inférieure ou égale à {target:g} en {time}.</translation>
</message>
<message>
<source>“p_target” is the chance of being at or above {target:g} in {time}.</source>
<translation>« p_target » est la probabilité d'une valeur supérieure ou égale à {target:g} en {time}.</translation>
</message>
<message>
<source>That direction leads from the typical area's earlier level to the target. If it is wrong, set {name}.</source>
<translation>Ce sens va du niveau initial de la zone type vers la cible. S'il est incorrect, réglez {name}.</translation>
</message>
<message>
<source>The chance of meeting the target is based on a projection, which assumes that past trends continue.</source>
<translation>La probabilité d'atteindre la cible repose sur une projection : elle suppose que les tendances passées se poursuivent.</translation>
</message>
<message>
<source>No area has an estimate at both {earlier} and {later}. Choose other times, or use a model.</source>
<translation>Aucune zone n'a d'estimation à la fois pour {earlier} et {later}. Choisissez d'autres périodes, ou utilisez un modèle.</translation>
</message>
<message>
<source>These areas lack an estimate or a usable error at one of the two times ({count}): {areas}.</source>
<translation>Ces zones n'ont pas d'estimation ou d'erreur utilisable à l'une des deux périodes ({count}) : {areas}.</translation>
</message>
<message>
<source>By their {level:g}% limits, {fell} areas fell, {rose} rose, and {rest} show no clear change.</source>
<translation>D'après leurs bornes à {level:g} %, {fell} zones sont en baisse, {rose} en hausse, et {rest} sans évolution nette.</translation>
</message>
<message>
<source>A model moves each area's change towards the overall change, especially where samples are small.</source>
<translation>Un modèle rapproche l'évolution de chaque zone de l'évolution d'ensemble, surtout là où les échantillons sont petits.</translation>
</message>
<message>
<source>{value} or less</source>
<translation>{value} ou moins</translation>
</message>
<message>
<source>Over {value}</source>
<translation>Plus de {value}</translation>
</message>
<message>
<source>These areas have no ratio, since a value may be 0 or negative there: {areas}. Use the gap.</source>
<translation>Ces zones n'ont pas de ratio, car une valeur peut y être nulle ou négative : {areas}. Utilisez l'écart.</translation>
</message>
<message>
<source>Both estimates to compare are “{name}” of the same fit. Name two groups or indicators, or choose a second fit.</source>
<translation>Les deux estimations à comparer sont « {name} » du même ajustement. Indiquez deux groupes ou deux indicateurs, ou choisissez un second ajustement.</translation>
</message>
<message>
<source>A gap between shares can't be {value:g}. Give the threshold from -1 to 1: 5 points is 0.05.</source>
<translation>Un écart entre proportions ne peut pas valoir {value:g}. Donnez un seuil de -1 à 1 : 5 points s'écrivent 0.05.</translation>
</message>
<message>
<source>A ratio's threshold must be above 0. At 1 the two estimates are equal.</source>
<translation>Le seuil d'un ratio doit être supérieur à 0. À 1, les deux estimations sont égales.</translation>
</message>
<message>
<source>Only one of the two is a share. Check that they are in the same unit.</source>
<translation>Un seul des deux est une proportion. Vérifiez qu'ils sont dans la même unité.</translation>
</message>
<message>
<source>The two fits are taken as independent. That is right for two different surveys. If both use the same respondents, the intervals are usually too wide.</source>
<translation>Les deux ajustements sont supposés indépendants. C'est vrai pour deux enquêtes différentes. S'ils reposent sur les mêmes personnes enquêtées, les intervalles sont en général trop larges.</translation>
</message>
<message>
<source>This model assumes that the gap between groups is the same in all areas, on its own scale, so the map does not show where it is really wider. For that, fit again with {option}.</source>
<translation>Ce modèle suppose que l'écart entre groupes est le même dans toutes les zones, sur sa propre échelle : la carte ne montre donc pas où il est réellement plus grand. Pour cela, refaites l'ajustement avec {option}.</translation>
</message>
<message>
<source>Let gaps between groups differ by area</source>
<translation>Laisser les écarts entre groupes varier selon la zone</translation>
</message>
<message>
<source>There are no counts, because the population seems to hold shares, sample sizes or other people. For counts, give the number of people whom the indicator is about.</source>
<translation>Il n'y a pas d'effectifs, car la population semble contenir des proportions, des tailles d'échantillon ou d'autres personnes. Pour en obtenir, indiquez le nombre de personnes sur lesquelles porte l'indicateur.</translation>
</message>
<message>
<source>Each count is a share times its population, {people} people in all. The counts are right only if these are the people whom the indicator is about.</source>
<translation>Chaque effectif est une proportion multipliée par sa population, soit {people} personnes en tout. Les effectifs ne sont justes que si l'indicateur porte bien sur ces personnes.</translation>
</message>
<message>
<source>The survey's weights add up to only {weight}.</source>
<translation>La somme des poids de l'enquête n'est que de {weight}.</translation>
</message>
<message>
<source>Choose one standard error for each share, in the same order, or choose none.</source>
<translation>Choisissez une erreur type par proportion, dans le même ordre, ou n'en choisissez aucune.</translation>
</message>
<message>
<source>A field is either a share, a count or a standard error. Choose these once: {fields}.</source>
<translation>Un champ est soit une proportion, soit un effectif, soit une erreur type. Ne choisissez ceux-ci qu'une fois : {fields}.</translation>
</message>
<message>
<source>Choose either fields of shares or counts, or a fit.</source>
<translation>Choisissez soit des champs de proportions ou d'effectifs, soit un ajustement.</translation>
</message>
<message>
<source>covers {percent}% of the population</source>
<translation>couvre {percent} % de la population</translation>
</message>
<message>
<source>These areas have no people, or are outside the raster or the table, so they get no share: {areas}.</source>
<translation>Ces zones sont inhabitées, ou hors du raster ou de la table, et ne reçoivent donc pas de proportion : {areas}.</translation>
</message>
<message>
<source>Some or all people of these areas live in no source area, and are left out: {areas}.</source>
<translation>Tout ou partie des habitants de ces zones ne vivent dans aucune zone source, et sont exclus : {areas}.</translation>
</message>
<message>
<source>it is empty for {areas}. Shares leave those out, and counts that need them are empty.</source>
<translation>il est vide pour {areas}. Les proportions excluent ces zones, et les effectifs qui en dépendent sont vides.</translation>
</message>
<message>
<source>Standard errors were combined as if independent, and may be too small. A fit avoids that.</source>
<translation>Les erreurs types ont été combinées comme si elles étaient indépendantes, et peuvent être trop faibles. Un ajustement évite ce problème.</translation>
</message>
<message>
<source>there is nobody in {areas}, so their counts were divided by land area, or by the shares in the link table.</source>
<translation>il n'y a personne dans {areas} : leurs effectifs ont donc été répartis selon la superficie, ou selon les parts de la table de passage.</translation>
</message>
<message>
<source>it sums to {before} over the source areas, and to {after} over the new ones.</source>
<translation>sa somme est de {before} sur les zones sources, et de {after} sur les nouvelles.</translation>
</message>
<message>
<source>No area of the fit overlaps one of “{areas}”.</source>
<translation>Aucune zone de l'ajustement ne recoupe une zone de « {areas} ».</translation>
</message>
<message>
<source>New areas that share a source area share its error, which a fit without joint draws can't record. Do not aggregate the new fit, or the errors will be too small: aggregate the original one.</source>
<translation>Les nouvelles zones issues d'une même zone source partagent son erreur, ce qu'un ajustement sans tirages conjoints ne peut pas enregistrer. N'agrégez pas le nouvel ajustement, car les erreurs seraient trop faibles : agrégez celui d'origine.</translation>
</message>
<message>
<source>Sample sizes were divided between areas like counts, so they are approximate.</source>
<translation>Les tailles d'échantillon ont été réparties comme des effectifs, et sont donc approximatives.</translation>
</message>
<message>
<source>the outcome looks like answer codes</source>
<translation>la variable d'intérêt ressemble à des codes de réponse</translation>
</message>
<message>
<source>the outcome may hold codes for missing values</source>
<translation>la variable d'intérêt contient peut-être des codes de valeurs manquantes</translation>
</message>
<message>
<source>the weights or trials may hold codes for missing values</source>
<translation>les poids ou les essais contiennent peut-être des codes de valeurs manquantes</translation>
</message>
<message>
<source>the outcome is the same everywhere in one round</source>
<translation>la variable d'intérêt est partout la même dans une vague</translation>
</message>
<message>
<source>the outcome has extreme values</source>
<translation>la variable d'intérêt a des valeurs extrêmes</translation>
</message>
<message>
<source>the errors look like variances</source>
<translation>les erreurs ressemblent à des variances</translation>
</message>
<message>
<source>the field of errors may hold another measure</source>
<translation>le champ des erreurs contient peut-être une autre mesure</translation>
</message>
<message>
<source>replicate weights were not used</source>
<translation>les poids de réplication n'ont pas été utilisés</translation>
</message>
<message>
<source>the replicate weights may be of another type</source>
<translation>les poids de réplication sont peut-être d'un autre type</translation>
</message>
<message>
<source>the replicate weights may belong to another weight</source>
<translation>les poids de réplication se rapportent peut-être à un autre poids</translation>
</message>
<message>
<source>the model leaves out part of the design effect</source>
<translation>le modèle ignore une partie de l'effet de plan</translation>
</message>
<message>
<source>cluster numbers are repeated in different areas</source>
<translation>les numéros de grappe se répètent dans des zones différentes</translation>
</message>
<message>
<source>two areas may share one name</source>
<translation>deux zones portent peut-être le même nom</translation>
</message>
<message>
<source>the input may be misread ({code})</source>
<translation>les données d'entrée sont peut-être mal lues ({code})</translation>
</message>
<message>
<source>No estimate of {names} is flagged “publish”, because the input may have been misread. Correct what the warnings name or, if you have checked that it was read correctly, set {confirmed}.</source>
<translation>Aucune estimation de {names} n'est marquée « publish », car les données d'entrée ont peut-être été mal lues. Corrigez ce que signalent les avertissements ou, si vous avez vérifié qu'elles ont été bien lues, activez {confirmed}.</translation>
</message>
<message>
<source>The user confirmed the input, so the doubts about it do not lower the quality flags.</source>
<translation>L'utilisateur a confirmé les données d'entrée : les doutes à leur sujet n'abaissent donc pas les mentions de qualité.</translation>
</message>
<message>
<source>its name suggests variances, but it was read as standard errors.</source>
<translation>son nom évoque des variances, mais il a été lu comme des erreurs types.</translation>
</message>
<message>
<source>its name suggests standard errors, but it was read as variances. If so, choose it as {se}.</source>
<translation>son nom évoque des erreurs types, mais il a été lu comme des variances. Si ce sont des erreurs types, choisissez-le comme {se}.</translation>
</message>
<message>
<source>its name suggests a coefficient of variation or a margin of error. If so, calculate the standard errors in a new field: the CV times the estimate, or a 95% margin divided by 1.96.</source>
<translation>son nom évoque un coefficient de variation ou une marge d'erreur. Si c'est le cas, calculez les erreurs types dans un nouveau champ : le CV multiplié par l'estimation, ou une marge à 95 % divisée par 1.96.</translation>
</message>
<message>
<source>errors of about {typical:.3g} are too large for estimates that differ by about {spread:.3g}.</source>
<translation>des erreurs d'environ {typical:.3g} sont trop grandes pour des estimations qui diffèrent d'environ {spread:.3g}.</translation>
</message>
<message>
<source>errors of about {typical:.3g} are very small for estimates that differ by about {spread:.3g}. If the estimates are percentages and the errors are not, divide the estimates by 100. If both are right, set {confirmed}.</source>
<translation>des erreurs d'environ {typical:.3g} sont très faibles pour des estimations qui diffèrent d'environ {spread:.3g}. Si les estimations sont des pourcentages et pas les erreurs, divisez les estimations par 100. Si les deux sont justes, activez {confirmed}.</translation>
</message>
<message>
<source>errors this small would need about {cases:.0f} respondents per area.</source>
<translation>des erreurs aussi faibles supposeraient environ {cases:.0f} personnes enquêtées par zone.</translation>
</message>
<message>
<source>Check that these are standard errors, not variances.</source>
<translation>Vérifiez que ce sont des erreurs types, et non des variances.</translation>
</message>
<message>
<source>If these are variances, choose the field as {variance}. If not, set {confirmed}.</source>
<translation>Si ce sont des variances, choisissez le champ comme {variance}. Sinon, activez {confirmed}.</translation>
</message>
<message>
<source>Only ranks are given. To get chances too, set a threshold. Or choose the population field, to compare a mean or share with that of the parent or the nation.</source>
<translation>Seuls les rangs sont donnés. Pour obtenir aussi des probabilités, fixez un seuil. Ou bien choisissez le champ de population, pour comparer une moyenne ou une proportion à celle de la zone parente ou du pays.</translation>
</message>
<message>
<source>People who live in areas that pass the threshold: {estimate} ({lower} to {upper}).</source>
<translation>Population des zones qui franchissent le seuil : {estimate} ({lower} à {upper}).</translation>
</message>
<message>
<source>The indicator is a share, so the threshold can't be {value:g}. Give it from 0 to 1: 30% is 0.3.</source>
<translation>L'indicateur est une proportion : le seuil ne peut donc pas valoir {value:g}. Donnez-le de 0 à 1 : 30 % s'écrit 0.3.</translation>
</message>
<message>
<source>The indicator is never negative. Give a threshold of 0 or more.</source>
<translation>L'indicateur n'est jamais négatif. Donnez un seuil de 0 ou plus.</translation>
</message>
<message>
<source>A threshold is set, so the parent field is not used. To compare with parents, clear the threshold.</source>
<translation>Un seuil est fixé : le champ de zone parente ne sert donc pas. Pour comparer aux zones parentes, effacez le seuil.</translation>
</message>
<message>
<source>The fit holds no population by group, so the population field is not used.</source>
<translation>L'ajustement ne contient pas de population par groupe : le champ de population ne sert donc pas.</translation>
</message>
<message>
<source>No population field was chosen, so areas are weighted by their survey weights.</source>
<translation>Aucun champ de population n'a été choisi : les zones sont donc pondérées par leurs poids de sondage.</translation>
</message>
<message>
<source>Each area is compared with its parent's value in the same draw.</source>
<translation>Chaque zone est comparée à la valeur de sa zone parente dans le même tirage.</translation>
</message>
<message>
<source>Each area is compared with the value of all the areas together, in the same draw.</source>
<translation>Chaque zone est comparée à la valeur de l'ensemble des zones, dans le même tirage.</translation>
</message>
<message>
<source>The values used for comparison leave out the areas whose results are empty.</source>
<translation>Les valeurs de comparaison excluent les zones dont les résultats sont vides.</translation>
</message>
<message>
<source>These areas are the only area in their parent, so no chance is calculated for them: {areas}.</source>
<translation>Ces zones sont seules dans leur zone parente ; aucune probabilité n'est donc calculée pour elles : {areas}.</translation>
</message>
<message>
<source>alone in its parent</source>
<translation>seule dans sa zone parente</translation>
</message>
<message>
<source>{count} shares are suppressed for their CV, although their intervals are at most {points:g} points wide. The CV rule is very strict for rare outcomes. To flag shares by the width of their interval, estimate with {rules}.</source>
<translation>{count} proportions sont exclues de la diffusion à cause de leur CV, alors que leurs intervalles font au plus {points:g} points de large. La règle du CV est très stricte pour les phénomènes rares. Pour juger les proportions sur la largeur de leur intervalle, estimez avec {rules}.</translation>
</message>
<message>
<source>The fit has one time only, so {parameter} can't be {value}. Leave it empty.</source>
<translation>L'ajustement n'a qu'une période : {parameter} ne peut donc pas valoir {value}. Laissez-le vide.</translation>
</message>
<message>
<source>The fit has no indicator “{name}”. Choose one of: {names}.</source>
<translation>L'ajustement n'a pas d'indicateur « {name} ». Choisissez parmi : {names}.</translation>
</message>
<message>
<source>The fit has no groups, so none is “{name}”. Leave it empty.</source>
<translation>L'ajustement n'a pas de groupes : aucun n'est donc « {name} ». Laissez vide.</translation>
</message>
<message>
<source>“{name}” does not name one group of the fit. Use these, with commas between: {groups}.</source>
<translation>« {name} » ne désigne pas un groupe unique de l'ajustement. Utilisez ceux-ci, séparés par des virgules : {groups}.</translation>
</message>
<message>
<source>{path} would unpack to {size} MB, far more than a real fit. Get the file again.</source>
<translation>{path} occuperait {size} Mo une fois décompressé, bien plus qu'un véritable ajustement. Procurez-vous de nouveau le fichier.</translation>
</message>
<message>
<source>{path} is not a SmallArea fit, or is damaged. Choose a .saefit file that an estimator saved.</source>
<translation>{path} n'est pas un ajustement SmallArea, ou est endommagé. Choisissez un fichier .saefit enregistré par un estimateur.</translation>
</message>
<message>
<source>{path} was saved by a newer SmallArea, in format {version}. Update the plugin.</source>
<translation>{path} a été enregistré par une version plus récente de SmallArea, au format {version}. Mettez l'extension à jour.</translation>
</message>
<message>
<source>The interval level must be between 0 and 1, such as 0.95.</source>
<translation>Le niveau des intervalles doit être entre 0 et 1, par exemple 0.95.</translation>
</message>
<message>
<source>A bootstrap needs at least 2 replicates. Choose 0 to skip it, or 100 or more.</source>
<translation>Un bootstrap exige au moins 2 réplications. Choisissez 0 pour vous en passer, ou bien 100 ou plus.</translation>
</message>
<message>
<source>{replicates} replicates of {rows} results would not fit in memory. Choose at most {most}.</source>
<translation>{replicates} réplications de {rows} résultats ne tiendraient pas en mémoire. Choisissez-en au plus {most}.</translation>
</message>
<message>
<source>With only {replicates} replicates, bootstrap errors and limits are rough. Use 200 to publish.</source>
<translation>Avec seulement {replicates} réplications, les erreurs et les bornes bootstrap sont approximatives. Prenez-en 200 pour publier.</translation>
</message>
<message>
<source>These areas have data in one round only, so their change comes from the model alone: {areas}.</source>
<translation>Ces zones n'ont de données que pour une vague, leur évolution vient donc du seul modèle : {areas}.</translation>
</message>
<message>
<source>Posterior median</source>
<translation>Médiane a posteriori</translation>
</message>
<message>
<source>Width of the interval</source>
<translation>Largeur de l'intervalle</translation>
</message>
<message>
<source>CV (se / estimate)</source>
<translation>CV (se / estimate)</translation>
</message>
<message>
<source>CV of a share (se / min(p, 1 - p))</source>
<translation>CV d'une proportion (se / min(p, 1 - p))</translation>
</message>
<message>
<source>Clusters in the sample</source>
<translation>Grappes dans l'échantillon</translation>
</message>
<message>
<source>Estimated number</source>
<translation>Effectif estimé</translation>
</message>
<message>
<source>Lower {level}% limit of the number</source>
<translation>Borne inférieure à {level} % de l'effectif</translation>
</message>
<message>
<source>Upper {level}% limit of the number</source>
<translation>Borne supérieure à {level} % de l'effectif</translation>
</message>
<message>
<source>What it is a share of</source>
<translation>Base de la proportion</translation>
</message>
<message>
<source>Doubts about the input</source>
<translation>Doutes sur les données d'entrée</translation>
</message>
<message>
<source>Unit</source>
<translation>Unité</translation>
</message>
<message>
<source>No data at this time</source>
<translation>Pas de données à cette période</translation>
</message>
<message>
<source>Total</source>
<translation>Total</translation>
</message>
<message>
<source>Standard error of the total</source>
<translation>Erreur type du total</translation>
</message>
<message>
<source>Design effect</source>
<translation>Effet de plan</translation>
</message>
<message>
<source>Repaired estimate, for models</source>
<translation>Estimation corrigée, pour les modèles</translation>
</message>
<message>
<source>Repaired standard error, for models</source>
<translation>Erreur type corrigée, pour les modèles</translation>
</message>
<message>
<source>Sum of weights</source>
<translation>Somme des poids</translation>
</message>
<message>
<source>Share of the area's population</source>
<translation>Part de la population de la zone</translation>
</message>
<message>
<source>Effective sample size</source>
<translation>Taille effective de l'échantillon</translation>
</message>
<message>
<source>Estimate before benchmarking</source>
<translation>Estimation avant calage</translation>
</message>
<message>
<source>Standard error before benchmarking</source>
<translation>Erreur type avant calage</translation>
</message>
<message>
<source>Degrees of freedom</source>
<translation>Degrés de liberté</translation>
</message>
<message>
<source>Rows in the sample</source>
<translation>Lignes dans l'échantillon</translation>
</message>
<message>
<source>Weight of the area's own sample</source>
<translation>Poids de l'échantillon propre à la zone</translation>
</message>
<message>
<source>Area effect</source>
<translation>Effet de zone</translation>
</message>
<message>
<source>Estimate on the model's scale</source>
<translation>Estimation sur l'échelle du modèle</translation>
</message>
<message>
<source>Error on the model's scale</source>
<translation>Erreur sur l'échelle du modèle</translation>
</message>
<message>
<source>Smoothed error of the direct estimate</source>
<translation>Erreur lissée de l'estimation directe</translation>
</message>
<message>
<source>Synthetic estimate</source>
<translation>Estimation synthétique</translation>
</message>
<message>
<source>Error with the average bias</source>
<translation>Erreur incluant le biais moyen</translation>
</message>
<message>
<source>M-quantile order</source>
<translation>Ordre du M-quantile</translation>
</message>
<message>
<source>Estimate for {time}</source>
<translation>Estimation pour {time}</translation>
</message>
<message>
<source>Change</source>
<translation>Évolution</translation>
</message>
<message>
<source>Change per year</source>
<translation>Évolution par an</translation>
</message>
<message>
<source>Relative change per year</source>
<translation>Évolution relative par an</translation>
</message>
<message>
<source>Chance of a fall</source>
<translation>Probabilité d'une baisse</translation>
</message>
<message>
<source>Chance of a change below that of all areas</source>
<translation>Probabilité d'une évolution inférieure à celle de l'ensemble</translation>
</message>
<message>
<source>Chance of meeting {target:g} in {time}</source>
<translation>Probabilité d'atteindre {target:g} en {time}</translation>
</message>
<message>
<source>These figures contradict each other, given the population: {figures}. To agree, they must change by up to {percent}% of their value. Correct them, or leave out those that follow from the others. To use the nearest figures that agree, raise {tolerance} to {needed}.</source>
<translation>Ces chiffres se contredisent, compte tenu de la population : {figures}. Pour concorder, ils doivent varier jusqu'à {percent} % de leur valeur. Corrigez-les, ou retirez ceux qui découlent des autres. Pour utiliser les chiffres concordants les plus proches, portez {tolerance} à {needed}.</translation>
</message>
<message>
<source>To make them agree, these figures were changed by up to {percent}% of their value: {figures}.</source>
<translation>Pour concorder, ces chiffres ont été modifiés jusqu'à {percent} % de leur valeur : {figures}.</translation>
</message>
<message>
<source>These figures can't all be matched while every area keeps a possible value: {figures}. Check them against each other and against the population, or leave some out.</source>
<translation>Ces chiffres ne peuvent pas tous être respectés en gardant une valeur possible dans chaque zone : {figures}. Vérifiez leur cohérence entre eux et avec la population, ou retirez-en.</translation>
</message>
<message>
<source>No area has both an estimate and a measure of its error. Choose another fit or group.</source>
<translation>Aucune zone n'a à la fois une estimation et une mesure de son erreur. Choisissez un autre ajustement ou un autre groupe.</translation>
</message>
<message>
<source>The fit has no draws, so errors are taken as normal on its scale, and as independent.</source>
<translation>L'ajustement n'a pas de tirages : les erreurs sont donc supposées normales sur son échelle, et indépendantes.</translation>
</message>
<message>
<source>These areas have no standard error of their own, so the repaired estimate and error were used: {areas}.</source>
<translation>Ces zones n'ont pas d'erreur type propre ; l'estimation et l'erreur corrigées ont donc été utilisées : {areas}.</translation>
</message>
<message>
<source>{count} areas have no estimate, or no usable error, so their results are empty: {areas}.</source>
<translation>{count} zones n'ont pas d'estimation, ou pas d'erreur utilisable ; leurs résultats sont donc vides : {areas}.</translation>
</message>
<message>
<source>The result is for {time}. The fit's times are {times}; choose another with {parameter}.</source>
<translation>Le résultat porte sur {time}. Les périodes de l'ajustement sont {times} ; choisissez-en une autre avec {parameter}.</translation>
</message>
<message>
<source>“{table}” holds several times, in its field “time”. They are modelled together.</source>
<translation>« {table} » contient plusieurs périodes, dans son champ « time ». Elles sont modélisées ensemble.</translation>
</message>
<message>
<source>{count} rows name no area, and are left out.</source>
<translation>{count} lignes n'indiquent aucune zone, et sont exclues.</translation>
</message>
<message>
<source>Direct estimates and their errors are read from “{estimate}” and “{se}”.</source>
<translation>Les estimations directes et leurs erreurs sont lues dans « {estimate} » et « {se} ».</translation>
</message>
<message>
<source>sqrt(p * (1 - p) / n) for a share p of n cases</source>
<translation>sqrt(p * (1 - p) / n) pour une proportion p sur n cas</translation>
</message>
<message>
<source>sqrt(r / n) for a rate r over an exposure n</source>
<translation>sqrt(r / n) pour un taux r sur une exposition n</translation>
</message>
<message>
<source>s / sqrt(n) for a mean of n cases of standard deviation s; for a share p, s is sqrt(p * (1 - p))</source>
<translation>s / sqrt(n) pour une moyenne de n cas d'écart type s ; pour une proportion p, s vaut sqrt(p * (1 - p))</translation>
</message>
<message>
<source>If the figures have no standard error, a sample size does not replace it: add a field “se”, calculated as {formula}. For a survey, n is the effective sample size.</source>
<translation>Si les chiffres n'ont pas d'erreur type, une taille d'échantillon ne la remplace pas : ajoutez un champ « se », égal à {formula}. Pour une enquête, n est la taille d'échantillon effective.</translation>
</message>
<message>
<source>Choose either {se} or {variance}, not both.</source>
<translation>Choisissez soit {se}, soit {variance}, mais pas les deux.</translation>
</message>
<message>
<source>the standard errors are the square roots of these variances.</source>
<translation>les erreurs types sont les racines carrées de ces variances.</translation>
</message>
<message>
<source>Pooling variances needs the fields n_obs and n_clusters, which “{table}” lacks. Add them.</source>
<translation>La mise en commun des variances exige les champs n_obs et n_clusters, absents de « {table} ». Ajoutez-les.</translation>
</message>
<message>
<source>These fields of “{table}” are left over from an earlier result, and are not read: {fields}.</source>
<translation>Ces champs de « {table} » proviennent d'un résultat antérieur, et ne sont pas lus : {fields}.</translation>
</message>
<message>
<source>it holds a model's estimates, not direct ones. Modelling them again counts the data twice, and makes the limits too narrow. The direct ones are in “direct” and “direct_se”.</source>
<translation>il contient les estimations d'un modèle, et non des estimations directes. Les modéliser de nouveau compte les données deux fois, et rend les intervalles trop étroits. Les estimations directes sont dans « direct » et « direct_se ».</translation>
</message>
<message>
<source>its error was read from “se”, which seems to belong to “estimate”. Choose the standard error too.</source>
<translation>son erreur a été lue dans « se », qui semble appartenir à « estimate ». Choisissez aussi l'erreur type.</translation>
</message>
<message>
<source>“{table}” has no field “indicator”, so all of its rows are read as “{name}”.</source>
<translation>« {table} » n'a pas de champ « indicator » : toutes ses lignes sont donc attribuées à « {name} ».</translation>
</message>
<message>
<source>it holds {count} indicators. Name one of them as the indicator: {names}.</source>
<translation>il contient {count} indicateurs. Désignez l'un d'eux comme indicateur : {names}.</translation>
</message>
<message>
<source>no row is “{name}”. Name one of these as the indicator: {names}.</source>
<translation>aucune ligne ne vaut « {name} ». Désignez l'un de ceux-ci comme indicateur : {names}.</translation>
</message>
<message>
<source>these areas have more than one estimate in a round, at {times}: {areas}. Filter the table to one indicator and group. If several surveys report on one time, choose the field that names them as {round}.</source>
<translation>ces zones ont plus d'une estimation dans une vague, pour {times} : {areas}. Filtrez la table sur un seul indicateur et un seul groupe. Si plusieurs enquêtes portent sur une même période, choisissez le champ qui les désigne comme {round}.</translation>
</message>
<message>
<source>these areas have more than one estimate: {areas}. Filter the table to one year and indicator, or name the fields that split it as groups.</source>
<translation>ces zones ont plusieurs estimations : {areas}. Filtrez la table sur une seule année et un seul indicateur, ou désignez comme groupes les champs qui la subdivisent.</translation>
</message>
<message>
<source>To model several rounds together, choose the field of their times as {time}: {fields}.</source>
<translation>Pour modéliser plusieurs vagues ensemble, choisissez le champ de leurs périodes comme {time} : {fields}.</translation>
</message>
<message>
<source>shares must lie between 0 and 1, but it holds {values}. If these are percentages, divide them and their errors by 100. For a rate or an amount, choose another link or scale.</source>
<translation>les proportions doivent être entre 0 et 1, or il contient {values}. S'il s'agit de pourcentages, divisez-les par 100, ainsi que leurs erreurs. Pour un taux ou une quantité, choisissez un autre lien ou une autre échelle.</translation>
</message>
<message>
<source>shares must lie between 0 and 1, but it holds {values}. Correct them or, for a rate or an amount, choose another link or scale.</source>
<translation>les proportions doivent être entre 0 et 1, or il contient {values}. Corrigez-les ou, pour un taux ou une quantité, choisissez un autre lien ou une autre échelle.</translation>
</message>
<message>
<source>{values} are too large to be standard errors of shares. If they are in percent, divide them by 100.</source>
<translation>les valeurs {values} sont trop grandes pour des erreurs types de proportions. Si elles sont en pourcentage, divisez-les par 100.</translation>
</message>
<message>
<source>Reliable</source>
<translation>Fiable</translation>
</message>
<message>
<source>Use with caution</source>
<translation>À utiliser avec prudence</translation>
</message>
<message>
<source>Unreliable</source>
<translation>Non fiable</translation>
</message>
<message>
<source>Estimates would be suppressed (an interval wider than {width_suppress}) before they need caution (wider than {width_caution}). Swap the two values.</source>
<translation>Des estimations seraient exclues de la diffusion (intervalle plus large que {width_suppress}) avant même d'appeler à la prudence (plus large que {width_caution}). Inversez les deux valeurs.</translation>
</message>
<message>
<source>Estimates would be suppressed (CV above {cv_suppress}, or under {cases_suppress} cases) before they need caution (CV above {cv_caution}, or under {cases_caution} cases). Swap the values for caution and suppression.</source>
<translation>Des estimations seraient exclues de la diffusion (CV supérieur à {cv_suppress}, ou moins de {cases_suppress} cas) avant même d'appeler à la prudence (CV supérieur à {cv_caution}, ou moins de {cases_caution} cas). Inversez les valeurs de prudence et de non-diffusion.</translation>
</message>
<message>
<source>{name} can't be negative.</source>
<translation>{name} ne peut pas être négatif.</translation>
</message>
<message>
<source>Rows with fewer than {least} respondents show no figure of their own sample ({count}): {areas}.</source>
<translation>Les lignes de moins de {least} personnes enquêtées n'affichent aucun chiffre de leur propre échantillon ({count}) : {areas}.</translation>
</message>
<message>
<source>A withheld group may still be calculated from its area and the other groups.</source>
<translation>Un groupe non diffusé peut parfois encore être déduit de sa zone et des autres groupes.</translation>
</message>
<message>
<source>Some rows hold figures from fewer than three respondents, which can reveal their answers ({count}): {areas}. Before you share the results, the fit or its report, set {name} to 3 or more.</source>
<translation>Certaines lignes contiennent des chiffres issus de moins de trois personnes enquêtées, ce qui peut révéler leurs réponses ({count}) : {areas}. Avant de partager les résultats, l'ajustement ou son rapport, réglez {name} sur 3 ou plus.</translation>
</message>
<message>
<source>The figures of {count} rows were withheld because they have few respondents, so these rows are left out. To include them, use a fit in which nothing was withheld.</source>
<translation>Les chiffres de {count} lignes n'ont pas été diffusés, faute d'assez de personnes enquêtées : ces lignes sont donc exclues. Pour les inclure, utilisez un ajustement où tout a été diffusé.</translation>
</message>
<message>
<source>these are not the areas of the fit, which was made on field “{field}”. Only in the fit: {fit_only}. Only in the layer: {layer_only}. Choose the layer and id field that the fit was made with.</source>
<translation>ce ne sont pas les zones de l'ajustement, qui a été fait sur le champ « {field} ». Seulement dans l'ajustement : {fit_only}. Seulement dans la couche : {layer_only}. Choisissez la couche et le champ identifiant qui ont servi à l'ajustement.</translation>
</message>
<message>
<source>Several areas of the fit match one id of “{table}”. Estimate again with that layer as the areas.</source>
<translation>Plusieurs zones de l'ajustement correspondent à un même identifiant de « {table} ». Refaites l'estimation avec cette couche comme zones.</translation>
</message>
<message>
<source>{count} areas of the fit are not in “{table}”, and are left out: {areas}.</source>
<translation>{count} zones de l'ajustement ne sont pas dans « {table} », et sont exclues : {areas}.</translation>
</message>
<message>
<source>{count} areas of “{table}” have no estimate in the fit: {areas}.</source>
<translation>{count} zones de « {table} » n'ont pas d'estimation dans l'ajustement : {areas}.</translation>
</message>
<message>
<source>“{table}” has figures for several areas. Choose the parent field in both layers.</source>
<translation>« {table} » contient des chiffres pour plusieurs zones. Choisissez le champ de zone parente dans les deux couches.</translation>
</message>
<message>
<source>The fit has one time only. Filter the figures to that time, and leave {time} empty.</source>
<translation>L'ajustement n'a qu'une période. Filtrez les chiffres sur cette période, et laissez {time} vide.</translation>
</message>
<message>
<source>The fit has several times, so each figure needs one. Choose that field of “{table}” as {time}.</source>
<translation>L'ajustement a plusieurs périodes : chaque chiffre doit donc en avoir une. Choisissez ce champ de « {table} » comme {time}.</translation>
</message>
<message>
<source>the fit has no group {unknown}. Its groups are {known}. Use the same codes in both.</source>
<translation>l'ajustement n'a pas de groupe {unknown}. Ses groupes sont {known}. Utilisez les mêmes codes des deux côtés.</translation>
</message>
<message>
<source>{switch} to match them group by group.</source>
<translation>{switch} pour les respecter groupe par groupe.</translation>
</message>
<message>
<source>the figures are for single groups ({groups}), but a benchmark applies to all groups together. Give figures for everybody, in rows where this field is empty.</source>
<translation>les chiffres portent sur des groupes distincts ({groups}), mais un calage s'applique à tous les groupes confondus. Fournissez des chiffres pour l'ensemble de la population, dans des lignes où ce champ est vide.</translation>
</message>
<message>
<source>only the rows for all groups together are used as targets.</source>
<translation>seules les lignes de tous les groupes confondus servent de cibles.</translation>
</message>
<message>
<source>The fit's indicator “{own}” is benchmarked to the table's “{other}”. Check that they are the same.</source>
<translation>L'indicateur « {own} » de l'ajustement est calé sur « {other} » de la table. Vérifiez qu'il s'agit du même.</translation>
</message>
<message>
<source>The line is the estimate, and the band its limits.</source>
<translation>La ligne est l'estimation, et la bande son intervalle.</translation>
</message>
<message>
<source>A point without limits is not exact: its error is unknown.</source>
<translation>Un point sans bornes n'est pas exact : son erreur est inconnue.</translation>
</message>
<message>
<source>Orange marks are the direct estimates, with their limits.</source>
<translation>Les marques orange sont les estimations directes, avec leurs bornes.</translation>
</message>
<message>
<source>A dashed line leads to a time without data: that figure is a projection.</source>
<translation>Des tirets mènent à une période sans données : ce chiffre est une projection.</translation>
</message>
<message>
<source>Area estimates</source>
<translation>Estimations par zone</translation>
</message>
<message>
<source>Estimates of {subject}</source>
<translation>Estimations : {subject}</translation>
</message>
<message>
<source>{path} can't be written: the disk is full. Free some space, or choose another disk.</source>
<translation>Impossible d'écrire {path} : le disque est plein. Libérez de l'espace, ou choisissez un autre disque.</translation>
</message>
<message>
<source>{path} can't be written: the disk has no space for a file this large. Choose another disk.</source>
<translation>Impossible d'écrire {path} : le disque n'a pas de place pour un fichier aussi grand. Choisissez un autre disque.</translation>
</message>
<message>
<source>{path} can't be written: it is locked, because a program has it open. Close it there (in QGIS, remove its layers from the project), or choose another name.</source>
<translation>Impossible d'écrire {path} : le fichier est verrouillé, car il est ouvert dans un programme. Fermez-le dans ce programme (dans QGIS, retirez ses couches du projet), ou choisissez un autre nom.</translation>
</message>
<message>
<source>{path} can't be written: the file or its folder is read-only, or you have no permission to change it. Choose another place.</source>
<translation>Impossible d'écrire {path} : le fichier ou son dossier est en lecture seule, ou vous n'avez pas le droit de le modifier. Choisissez un autre emplacement.</translation>
</message>
<message>
<source>{path} can't be written ({reason}). Close any program that has it open, or choose another place.</source>
<translation>Impossible d'écrire {path} ({reason}). Fermez tout programme qui l'utilise, ou choisissez un autre emplacement.</translation>
</message>
<message>
<source>{path} is a folder. Give the output a file name.</source>
<translation>{path} est un dossier. Donnez un nom de fichier à la sortie.</translation>
</message>
<message>
<source>Some earlier files could not be put back. They are in {folder}; the next run will try again.</source>
<translation>Certains fichiers antérieurs n'ont pas pu être remis en place. Ils sont dans {folder} ; la prochaine exécution réessaiera.</translation>
</message>
<message>
<source>part of it is missing when it is read back</source>
<translation>il en manque une partie à la relecture</translation>
</message>
<message>
<source>Direct estimates (area known)</source>
<translation>Estimations directes (zone connue)</translation>
</message>
<message>
<source>Fay-Herriot model (area known)</source>
<translation>Modèle de Fay-Herriot (zone connue)</translation>
</message>
<message>
<source>Unit-level model (area known)</source>
<translation>Modèle au niveau des unités (zone connue)</translation>
</message>
<message>
<source>Each area gets its parent's direct estimate</source>
<translation>Chaque zone reçoit l'estimation directe de sa zone parente</translation>
</message>
<message>
<source>Disaggregated Fay-Herriot</source>
<translation>Fay-Herriot désagrégé</translation>
</message>
<message>
<source>Disaggregated unit-level</source>
<translation>Niveau des unités désagrégé</translation>
</message>
<message>
<source>Disaggregated unit-level, mixture</source>
<translation>Niveau des unités désagrégé, mélange</translation>
</message>
<message>
<source>Disaggregated Fay-Herriot, by groups</source>
<translation>Fay-Herriot désagrégé, par groupes</translation>
</message>
<message>
<source>Disaggregated unit-level, by groups</source>
<translation>Niveau des unités désagrégé, par groupes</translation>
</message>
<message>
<source>simulated survey</source>
<translation>enquête simulée</translation>
</message>
<message>
<source>“{folder}” already holds different files of these names: {files}. Choose another folder, or allow the tool to replace files.</source>
<translation>« {folder} » contient déjà d'autres fichiers portant ces noms : {files}. Choisissez un autre dossier, ou autorisez l'outil à remplacer les fichiers.</translation>
</message>
<message>
<source>These files were replaced: {files}.</source>
<translation>Ces fichiers ont été remplacés : {files}.</translation>
</message>
<message>
<source>A survey has {clusters} clusters of up to {take} respondents, in {strata} strata.</source>
<translation>Une enquête compte {clusters} grappes d'au plus {take} personnes enquêtées, dans {strata} strates.</translation>
</message>
<message>
<source>Each stratum needs two clusters, so the {asked} that you asked for were too few.</source>
<translation>Il faut deux grappes par strate : les {asked} demandées ne suffisaient donc pas.</translation>
</message>
<message>
<source>The population is too small for {count} of the clusters. Check that it counts people, not thousands, or ask for fewer clusters.</source>
<translation>La population est trop petite pour {count} des grappes. Vérifiez qu'elle est comptée en personnes, et non en milliers, ou demandez moins de grappes.</translation>
</message>
<message>
<source>No model could be fitted to any survey. {reason}</source>
<translation>Aucun modèle n'a pu être ajusté sur aucune enquête. {reason}</translation>
</message>
<message>
<source>{model}: {count} of {tried} surveys could not be fitted, and are not scored. The first reason: {reason}</source>
<translation>{model} : {count} enquêtes sur {tried} n'ont pas pu être ajustées, et ne sont pas évaluées. Premier motif : {reason}</translation>
</message>
<message>
<source>{model}: {count} of {tried} fits did not converge. They are scored like the rest.</source>
<translation>{model} : {count} ajustements sur {tried} n'ont pas convergé. Ils sont évalués comme les autres.</translation>
</message>
<message>
<source>This fit does not show how much clusters vary inside areas. Plan from a direct, Fay-Herriot or unit-level fit whose areas have the fields n_obs, n_clusters and direct_se, and several clusters.</source>
<translation>Cet ajustement ne montre pas la variabilité des grappes au sein des zones. Planifiez à partir d'un ajustement direct, de Fay-Herriot ou au niveau des unités, dont les zones ont les champs n_obs, n_clusters et direct_se, et plusieurs grappes.</translation>
</message>
<message>
<source>The name of {plot} must end in .png, .svg or .pdf.</source>
<translation>Le nom de {plot} doit se terminer par .png, .svg ou .pdf.</translation>
</message>
<message>
<source>With the model</source>
<translation>Avec le modèle</translation>
</message>
<message>
<source>Direct</source>
<translation>Direct</translation>
</message>
<message>
<source>best allocation</source>
<translation>allocation optimale</translation>
</message>
<message>
<source>equal</source>
<translation>allocation égale</translation>
</message>
<message>
<source>by population</source>
<translation>selon la population</translation>
</message>
<message>
<source>Size of this survey</source>
<translation>Taille de cette enquête</translation>
</message>
<message>
<source>The plan</source>
<translation>Le plan</translation>
</message>
<message>
<source>Clusters in the next survey</source>
<translation>Grappes de la prochaine enquête</translation>
</message>
<message>
<source>Publishable areas expected, of {count}</source>
<translation>Zones publiables attendues, sur {count}</translation>
</message>
<message>
<source>not publishable with {count} clusters</source>
<translation>non publiable avec {count} grappes</translation>
</message>
<message>
<source>no sample in this survey</source>
<translation>pas d'échantillon dans cette enquête</translation>
</message>
<message>
<source>This fit was derived from another. Plan from the fit that an estimator saved for these areas.</source>
<translation>Cet ajustement est dérivé d'un autre. Planifiez à partir de celui qu'un estimateur a enregistré pour ces zones.</translation>
</message>
<message>
<source>{fewest} is above {most}. Lower the first, or raise the second.</source>
<translation>{fewest} dépasse {most}. Diminuez le premier, ou augmentez le second.</translation>
</message>
<message>
<source>With {count} areas, {total} must be from {least} to {most}. Change it, or {fewest} or {largest}.</source>
<translation>Avec {count} zones, {total} doit aller de {least} à {most}. Modifiez-le, ou bien {fewest} ou {largest}.</translation>
</message>
<message>
<source>The fit holds direct estimates, so the plan is for direct estimates. To plan for a model, choose the fit of a model.</source>
<translation>L'ajustement contient des estimations directes : le plan vaut donc pour des estimations directes. Pour planifier avec un modèle, choisissez l'ajustement d'un modèle.</translation>
</message>
<message>
<source>The plan is based on input that may have been misread: {reasons}. Correct that first.</source>
<translation>Le plan repose sur des données d'entrée peut-être mal lues : {reasons}. Corrigez-les d'abord.</translation>
</message>
<message>
<source>This fit's errors can't be trusted, so neither can the plan's figures for the model.</source>
<translation>Les erreurs de cet ajustement ne sont pas fiables, et les chiffres du plan pour le modèle non plus.</translation>
</message>
<message>
<source>This survey has {count} clusters. The plan keeps their size: {size:.1f} cases on average.</source>
<translation>Cette enquête compte {count} grappes. Le plan conserve leur taille : {size:.1f} cas en moyenne.</translation>
</message>
<message>
<source>The typical area's design effect is {effect:.2f}.</source>
<translation>L'effet de plan de la zone type est de {effect:.2f}.</translation>
</message>
<message>
<source>With {total} clusters and the model, expect about {count:.0f} of {areas} areas to be publishable.</source>
<translation>Avec {total} grappes et le modèle, environ {count:.0f} zones sur {areas} devraient être publiables.</translation>
</message>
<message>
<source>With {total} clusters, expect about {count:.0f} of {areas} direct estimates to be publishable.</source>
<translation>Avec {total} grappes, environ {count:.0f} estimations directes sur {areas} devraient être publiables.</translation>
</message>
<message>
<source>That number is rough. For a rare or skewed outcome it can be far too high. If most areas can be publishable, equal numbers of clusters may do better than this plan.</source>
<translation>Ce nombre est approximatif. Pour une variable rare ou asymétrique, il peut être beaucoup trop élevé. Si la plupart des zones peuvent être publiables, un nombre égal de grappes peut faire mieux que ce plan.</translation>
</message>
<message>
<source>An area that gets just what it needs has about a 50% chance of being publishable, since errors vary from survey to survey. To be safer, choose a larger {total} from the curve.</source>
<translation>Une zone qui reçoit juste le nécessaire a environ une chance sur deux d'être publiable, car les erreurs varient d'une enquête à l'autre. Pour garder une marge, augmentez {total} d'après la courbe.</translation>
</message>
<message>
<source>These areas would not be publishable even with the most clusters allowed: {areas}. Join them to others or, for a rare outcome, estimate again with flags by the interval's width.</source>
<translation>Ces zones ne seraient pas publiables même avec le maximum de grappes permis : {areas}. Regroupez-les avec d'autres ou, pour un phénomène rare, refaites l'estimation en jugeant la qualité sur la largeur de l'intervalle.</translation>
</message>
<message>
<source>The national mean can't be {mean:g}. A share must be between 0 and 1, and a rate above 0.</source>
<translation>La moyenne nationale ne peut pas valoir {mean:g}. Une proportion est entre 0 et 1, et un taux est supérieur à 0.</translation>
</message>
<message>
<source>the simulation creates a field of this name. Rename it, or choose it as the urban share too.</source>
<translation>la simulation crée un champ de ce nom. Renommez-le, ou choisissez-le aussi comme part urbaine.</translation>
</message>
<message>
<source>areas</source>
<translation>zones</translation>
</message>
<message>
<source>“{table}” has only {count} areas, too few to simulate. Choose a layer of smaller areas.</source>
<translation>« {table} » n'a que {count} zones, trop peu pour une simulation. Choisissez une couche de zones plus petites.</translation>
</message>
<message>
<source>The simulated survey has fields of these names already: {names}. Rename them to group by them.</source>
<translation>L'enquête simulée a déjà des champs portant ces noms : {names}. Renommez-les pour les utiliser comme groupes.</translation>
</message>
<message>
<source>Nobody lives in these areas, so they have no true value and no score: {areas}.</source>
<translation>Personne n'habite dans ces zones ; elles n'ont donc ni vraie valeur ni score : {areas}.</translation>
</message>
<message>
<source>There is nobody to survey in “{table}”. Choose a population field that counts whole people.</source>
<translation>Il n'y a personne à enquêter dans « {table} ». Choisissez un champ de population qui compte des personnes entières.</translation>
</message>
<message>
<source>No covariates were chosen, so two were simulated: {names}.</source>
<translation>Aucune covariable n'a été choisie ; deux ont donc été simulées : {names}.</translation>
</message>
<message>
<source>No urban share was chosen, so one was simulated: {name}.</source>
<translation>Aucune part urbaine n'a été choisie ; elle a donc été simulée : {name}.</translation>
</message>
<message>
<source>{folder} holds replicates of a study with other areas, settings or seed, or from another version of SmallArea. Restore those to resume it, or choose an empty folder.</source>
<translation>{folder} contient les réplications d'une étude avec d'autres zones, d'autres réglages ou une autre graine, ou d'une autre version de SmallArea. Rétablissez-les pour la reprendre, ou choisissez un dossier vide.</translation>
</message>
<message>
<source>These files are damaged, and were not used: {files}.</source>
<translation>Ces fichiers sont endommagés, et n'ont pas été utilisés : {files}.</translation>
</message>
<message>
<source>There are no polygons and no table of neighbours, so nothing in this simulation is spatial.</source>
<translation>Il n'y a ni polygones ni table de voisinage : rien n'est donc spatial dans cette simulation.</translation>
</message>
<message>
<source>These estimators need groups: {names}. Choose a population by group and its fields, or choose other estimators.</source>
<translation>Ces estimateurs exigent des groupes : {names}. Choisissez une population par groupe et ses champs, ou d'autres estimateurs.</translation>
</message>
<message>
<source>{count} finished replicates were read from {folder}.</source>
<translation>{count} réplications terminées ont été lues dans {folder}.</translation>
</message>
<message>
<source>These fields explain only {share:.0%} of how the weight differs from “{base}”: {fields}. List the fields that it was calibrated on, and choose {household} if households shared a factor.</source>
<translation>Ces champs n'expliquent que {share:.0%} de l'écart entre le poids et « {base} » : {fields}. Indiquez les champs sur lesquels il a été calé, et choisissez {household} si le facteur était commun à chaque ménage.</translation>
</message>
<message>
<source>The errors allow for calibration on the categories of: {categories}; and the sums of: {amounts}.</source>
<translation>Les erreurs tiennent compte du calage des poids sur les catégories de : {categories} ; et sur les sommes de : {amounts}.</translation>
</message>
<message>
<source>it is 0 or empty in rows that have a weight: {rows}. Choose the weight before calibration.</source>
<translation>il est nul ou vide dans des lignes qui ont un poids : {rows}. Choisissez le poids avant calage.</translation>
</message>
<message>
<source>it equals the survey weight. As {weight}, choose the calibrated one, such as weight_cal.</source>
<translation>il est égal au poids de l'enquête. Comme {weight}, choisissez le poids calé, tel que weight_cal.</translation>
</message>
<message>
<source>calibration needs a value in every row, but these are empty: {rows}. Fill them in.</source>
<translation>le calage des poids exige une valeur dans chaque ligne, mais celles-ci sont vides : {rows}. Complétez-les.</translation>
</message>
<message>
<source>These fields have {count} categories, and calibration takes {most} at most: {fields}. Merge some.</source>
<translation>Ces champs ont {count} catégories, et le calage des poids en accepte {most} au plus : {fields}. Regroupez-en.</translation>
</message>
<message>
<source>For bounds on the factors, choose logit or truncated as {method}. Or leave them empty.</source>
<translation>Pour borner les facteurs, choisissez logit ou tronquée comme {method}. Sinon, laissez les bornes vides.</translation>
</message>
<message>
<source>This method needs {lower} below 1 and {upper} above 1, such as 0.5 and 2.</source>
<translation>Cette méthode exige {lower} en dessous de 1 et {upper} au-dessus de 1, par exemple 0.5 et 2.</translation>
</message>
<message>
<source>The weights average {mean:.6g}, and trimming keeps that. Set {lower} below it and {upper} above it.</source>
<translation>La moyenne des poids est de {mean:.6g}, et l'écrêtage la conserve. Fixez {lower} en dessous et {upper} au-dessus.</translation>
</message>
<message>
<source>these values are in more than one category: {values}. Put each value in only one category.</source>
<translation>ces valeurs sont dans plusieurs catégories : {values}. Affectez chaque valeur à une seule catégorie.</translation>
</message>
<message>
<source>these values are in no category: {values}. Add them to {categories}, or list them in {missing}.</source>
<translation>ces valeurs ne sont dans aucune catégorie : {values}. Ajoutez-les à {categories}, ou indiquez-les dans {missing}.</translation>
</message>
<message>
<source>no row is in these categories: {names}. Its values are {values}. Correct or remove them.</source>
<translation>aucune ligne n'est dans ces catégories : {names}. Ses valeurs sont {values}. Corrigez ou retirez ces catégories.</translation>
</message>
<message>
<source>rows by category: {counts}.</source>
<translation>lignes par catégorie : {counts}.</translation>
</message>
<message>
<source>no row is “{name}”. List the categories by these names: {names}.</source>
<translation>aucune ligne ne vaut « {name} ». Indiquez les catégories sous ces noms : {names}.</translation>
</message>
<message>
<source>“{text}” is not a share. Write name=a/(a+b), where the denominator holds the numerator and more; or name=a+b for some of the categories.</source>
<translation>« {text} » n'est pas une proportion. Écrivez name=a/(a+b), où le dénominateur contient le numérateur et davantage ; ou name=a+b pour une partie des catégories.</translation>
</message>
<message>
<source>{option} needs from 2 to {most} categories, but has {count}: {names}. List them with semicolons between, as in employed=1;unemployed=2;inactive=3,4.</source>
<translation>{option} exige de 2 à {most} catégories, mais en a {count} : {names}. Séparez-les par des points-virgules, comme dans employed=1;unemployed=2;inactive=3,4.</translation>
</message>
<message>
<source>“{text}” can't be read. Write name=a/(a+b) or name=a+b, with these categories: {names}.</source>
<translation>« {text} » est illisible. Écrivez name=a/(a+b) ou name=a+b, avec ces catégories : {names}.</translation>
</message>
<message>
<source>these values are listed both as yes and as missing: {values}. Choose one.</source>
<translation>ces valeurs sont indiquées à la fois comme oui et comme manquantes : {values}. Choisissez l'un ou l'autre.</translation>
</message>
<message>
<source>{count} rows were read as empty, as asked: {values}.</source>
<translation>{count} lignes ont été lues comme vides, comme demandé : {values}.</translation>
</message>
<message>
<source>no row holds a value that is listed as missing: {values}.</source>
<translation>aucune ligne ne contient de valeur indiquée comme manquante : {values}.</translation>
</message>
<message>
<source>{count} rows were read as empty, because of their labels: {values}.</source>
<translation>{count} lignes ont été lues comme vides, en raison de leurs libellés : {values}.</translation>
</message>
<message>
<source>read as yes: {yes}. Read as no: {no}.</source>
<translation>lu comme oui : {yes}. Lu comme non : {no}.</translation>
</message>
<message>
<source>no row holds {absent}, which is listed in {yes}. Its values are: {values}.</source>
<translation>aucune ligne ne contient {absent}, qui figure dans {yes}. Ses valeurs sont : {values}.</translation>
</message>
<message>
<source>besides yes and no it holds {values}.</source>
<translation>outre oui et non, il contient {values}.</translation>
</message>
<message>
<source>Sampling errors come from the survey's replicate weights. Method: {type}.</source>
<translation>Les erreurs d'échantillonnage viennent des poids de réplication de l'enquête. Méthode : {type}.</translation>
</message>
<message>
<source>Sampling errors allow for the calibration of the weights on {fields} ({work}).</source>
<translation>Les erreurs d'échantillonnage tiennent compte du calage des poids sur {fields} ({work}).</translation>
</message>
<message>
<source>No survey weight was chosen. If the survey has weights, the estimates are biased without them.</source>
<translation>Aucun poids de sondage n'a été choisi. Si l'enquête a des poids, les estimations sont biaisées sans eux.</translation>
</message>
<message>
<source>No cluster field was chosen. If the survey sampled clusters, errors are too small without it.</source>
<translation>Aucun champ de grappe n'a été choisi. Si l'enquête a tiré des grappes, les erreurs sont trop petites sans lui.</translation>
</message>
<message>
<source>A second stage of sampling needs a first. Choose the cluster field too.</source>
<translation>Un second degré de sondage en suppose un premier. Choisissez aussi le champ de grappe.</translation>
</message>
<message>
<source>{count} of {rows} rows are empty. They can't be placed in the survey design, and were left out.</source>
<translation>{count} lignes sur {rows} sont vides. Elles ne peuvent pas être placées dans le plan de sondage, et ont été exclues.</translation>
</message>
<message>
<source>every weight is 0. Choose the field that holds the survey weights.</source>
<translation>tous les poids sont nuls. Choisissez le champ qui contient les poids de sondage.</translation>
</message>
<message>
<source>{count} rows have a weight of 0. They stay in the design, but count towards no estimate.</source>
<translation>{count} lignes ont un poids nul. Elles restent dans le plan de sondage, mais ne comptent dans aucune estimation.</translation>
</message>
<message>
<source>the weights average {mean:.2f}. If they are relative, as in DHS and MICS, so are the totals.</source>
<translation>les poids valent {mean:.2f} en moyenne. S'ils sont relatifs, comme dans les EDS et les MICS, les totaux le sont aussi.</translation>
</message>
<message>
<source>No weight was chosen, so each row's weight is the inverse of its sampling fraction.</source>
<translation>Aucun poids n'a été choisi : chaque ligne a donc pour poids l'inverse de son taux de sondage.</translation>
</message>
<message>
<source>No weight was chosen, so every row has a weight of 1 and totals are those of the sample.</source>
<translation>Aucun poids n'a été choisi : chaque ligne a donc un poids de 1, et les totaux sont ceux de l'échantillon.</translation>
</message>
<message>
<source>These fields were not used, since replicate weights must allow for them already: {fields}.</source>
<translation>Ces champs n'ont pas été utilisés, car les poids de réplication doivent déjà en tenir compte : {fields}.</translation>
</message>
<message>
<source>Rows whose replicate weights are reduced together count as one cluster. That gives {count} clusters.</source>
<translation>Les lignes que les poids de réplication réduisent ensemble comptent pour une grappe. Cela donne {count} grappes.</translation>
</message>
<message>
<source>the whole sample</source>
<translation>l'échantillon entier</translation>
</message>
<message>
<source>The second stage was not used. Without a finite population for the first stage, the spread between clusters already covers it.</source>
<translation>Le second degré n'a pas été utilisé. Sans population finie au premier degré, la dispersion entre grappes en tient déjà compte.</translation>
</message>
<message>
<source>{count} clusters hold one second-stage unit, so the spread inside them can't be measured: {names}.</source>
<translation>{count} grappes ne contiennent qu'une unité du second degré ; leur dispersion interne ne peut donc pas être mesurée : {names}.</translation>
</message>
<message>
<source>Choose another rule for strata with one cluster.</source>
<translation>Choisissez une autre règle pour les strates à une seule grappe.</translation>
</message>
<message>
<source>It is taken as 0.</source>
<translation>Elle est supposée nulle.</translation>
</message>
<message>
<source>its {labels} values are repeated in different strata or clusters, and were read as {units} separate units.</source>
<translation>ses {labels} valeurs se répètent dans des strates ou des grappes différentes, et ont été lues comme {units} unités distinctes.</translation>
</message>
<message>
<source>it is empty in rows of: {names}. Give every row the population size or the sampling fraction.</source>
<translation>il est vide dans des lignes de : {names}. Donnez à chaque ligne la taille de la population ou le taux de sondage.</translation>
</message>
<message>
<source>it must be the same throughout a stratum (at the second stage, a cluster), but varies in: {names} (such as {values}). Check the strata and this field.</source>
<translation>il doit être constant dans une strate (au second degré, dans une grappe), mais varie dans : {names} (par exemple {values}). Vérifiez les strates et ce champ.</translation>
</message>
<message>
<source>the population is smaller than the sample in: {names} (such as {population} for {sample} sampled). Give the number of units that could have been drawn, or else fractions from 0 to 1 throughout.</source>
<translation>la population est plus petite que l'échantillon dans : {names} (par exemple {population} pour {sample} unités tirées). Donnez le nombre d'unités qui pouvaient être tirées, ou bien partout des taux de 0 à 1.</translation>
</message>
<message>
<source>{count} of {strata} strata hold only one cluster: {names}.</source>
<translation>{count} strates sur {strata} ne contiennent qu'une grappe : {names}.</translation>
</message>
<message>
<source>Each is compared with the mean cluster, which tends to overstate the variance.</source>
<translation>Chacune est comparée à la grappe moyenne, ce qui tend à surestimer la variance.</translation>
</message>
<message>
<source>They add nothing to the variance, which is right only if they were chosen with certainty.</source>
<translation>Elles n'ajoutent rien à la variance, ce qui n'est juste que si elles ont été retenues d'office.</translation>
</message>
<message>
<source>In each area, they add as much variance as its other strata do on average.</source>
<translation>Dans chaque zone, elles ajoutent autant de variance que ses autres strates en moyenne.</translation>
</message>
<message>
<source>Merge each with a similar stratum, or choose another rule for strata with one cluster.</source>
<translation>Fusionnez chacune avec une strate semblable, ou choisissez une autre règle pour les strates à une seule grappe.</translation>
</message>
<message>
<source>“{table}” seems to hold {count} replicate weights, “{first}” to “{last}”. They were not used.</source>
<translation>« {table} » semble contenir {count} poids de réplication, de « {first} » à « {last} ». Ils n'ont pas été utilisés.</translation>
</message>
<message>
<source>The errors come from the clusters and strata.</source>
<translation>Les erreurs sont calculées à partir des grappes et des strates.</translation>
</message>
<message>
<source>The estimates do not need them, but the errors do, and may be far too small. Set {prefix} to “{value}”, and choose {type}.</source>
<translation>Les estimations n'en ont pas besoin, mais les erreurs si, et elles risquent d'être bien trop faibles. Réglez {prefix} sur « {value} », et choisissez {type}.</translation>
</message>
<message>
<source>its {clusters} clusters are in up to {most} areas each. If their numbers start again in each area, there are {pieces} clusters, and the errors are wrong: give each cluster an id of its own, or add the field of areas to {strata}. If the clusters do span areas, set {confirmed}.</source>
<translation>ses {clusters} grappes se trouvent chacune dans jusqu'à {most} zones. Si leur numérotation recommence dans chaque zone, il y a {pieces} grappes, et les erreurs sont fausses : donnez à chaque grappe son propre identifiant, ou ajoutez le champ des zones à {strata}. Si les grappes s'étendent bien sur plusieurs zones, activez {confirmed}.</translation>
</message>
<message>
<source>“{name}” is in strata that share almost no other area: {strata}. If two areas have this name, they were pooled: choose a field of codes, or add the province to the name. If it is one area, set {confirmed}.</source>
<translation>« {name} » se trouve dans des strates qui n'ont presque aucune autre zone en commun : {strata}. Si deux zones portent ce nom, elles ont été regroupées : choisissez un champ de codes, ou ajoutez la province au nom. S'il s'agit d'une seule zone, activez {confirmed}.</translation>
</message>
<message>
<source>{count} of {total} cases have a code in place of an answer, and are left out.</source>
<translation>{count} cas sur {total} ont un code à la place d'une réponse, et sont exclus.</translation>
</message>
<message>
<source>{count} cases have no value, and are left out.</source>
<translation>{count} cas n'ont pas de valeur, et sont exclus.</translation>
</message>
<message>
<source>{count} of {total} cases have no answer. They are taken as never asked, and left out.</source>
<translation>{count} cas sur {total} sont sans réponse. La question est supposée ne pas leur avoir été posée, et ils sont exclus.</translation>
</message>
<message>
<source>{count} of {total} cases have no answer, and count as “no”.</source>
<translation>{count} cas sur {total} sont sans réponse, et comptent comme « non ».</translation>
</message>
<message>
<source>Only ever-married women were interviewed, so this indicator describes only them.</source>
<translation>Seules les femmes non célibataires ont été interrogées : cet indicateur ne décrit donc qu'elles.</translation>
</message>
<message>
<source>checked against a published figure</source>
<translation>comparée à un chiffre publié</translation>
</message>
<message>
<source>run on DHS's model files, but not checked against a published figure</source>
<translation>exécutée sur les fichiers modèles des EDS, mais non comparée à un chiffre publié</translation>
</message>
<message>
<source>never run on real data, because DHS's model files lack its variables</source>
<translation>jamais exécutée sur des données réelles, car ses variables manquent dans les fichiers modèles des EDS</translation>
</message>
<message>
<source>unchecked, since it has never been run on a real MICS file</source>
<translation>non vérifié, car jamais exécuté sur un vrai fichier MICS</translation>
</message>
<message>
<source>your own rule</source>
<translation>votre propre règle</translation>
</message>
<message>
<source>No indicator matches “{text}”. Try fewer words, or give one of these ids: {ids}.</source>
<translation>Aucun indicateur ne correspond à « {text} ». Essayez avec moins de mots, ou indiquez l'un de ces identifiants : {ids}.</translation>
</message>
<message>
<source>No indicator matches “{text}”. Try fewer words, or browse them with “List DHS indicators”.</source>
<translation>Aucun indicateur ne correspond à « {text} ». Essayez moins de mots, en anglais, ou parcourez-les avec « Lister les indicateurs EDS ».</translation>
</message>
<message>
<source>No indicator matches “{text}”. Try fewer words, or browse them with dhs_list().</source>
<translation>Aucun indicateur ne correspond à « {text} ». Essayez moins de mots, en anglais, ou parcourez-les avec dhs_list().</translation>
</message>
<message>
<source>{count} indicators match “{text}”. Give the id of one: {ids}.</source>
<translation>{count} indicateurs correspondent à « {text} ». Donnez l'identifiant de l'un d'eux : {ids}.</translation>
</message>
<message>
<source>A rule names a list of variables. Put it inside any(), all(), count() or first().</source>
<translation>Une règle désigne une liste de variables. Placez-la dans any(), all(), count() ou first().</translation>
</message>
<message>
<source>A rule pairs two lists of variables that differ in length. Make them match.</source>
<translation>Une règle associe deux listes de variables de longueurs différentes. Donnez-leur la même longueur.</translation>
</message>
<message>
<source>Name an indicator, such as CN_NUTS_C_HA2 or “stunted”, or write a rule.</source>
<translation>Indiquez un indicateur, comme CN_NUTS_C_HA2 ou « stunted », ou écrivez une règle.</translation>
</message>
<message>
<source>The rule “{rule}” has no period to set. Leave the period empty, or use “period” in a rule.</source>
<translation>La règle « {rule} » n'a pas de période à fixer. Laissez la période vide, ou utilisez « period » dans une règle.</translation>
</message>
<message>
<source>No variable of the rules holds a value that is listed in {missing}: {values}.</source>
<translation>Aucune variable des règles ne contient de valeur figurant dans {missing} : {values}.</translation>
</message>
<message>
<source>No row of “{file}” meets the rule “{rule}”. This survey may not have asked it.</source>
<translation>Aucune ligne de « {file} » ne satisfait à la règle « {rule} ». Cette enquête n'a peut-être pas posé la question.</translation>
</message>
<message>
<source>National estimate: {estimate:.4g}. Unweighted cases, or exposure: {cases:.0f}.</source>
<translation>Estimation nationale : {estimate:.4g}. Cas, ou exposition, sans pondération : {cases:.0f}.</translation>
</message>
<message>
<source>Cases: {denominator}. Value: {rule}.</source>
<translation>Cas : {denominator}. Valeur : {rule}.</translation>
</message>
<message>
<source>The period is the {months} months before the interview.</source>
<translation>La période couvre les {months} mois précédant l'interview.</translation>
</message>
<message>
<source>Status of this definition: {status}.</source>
<translation>Statut de cette définition : {status}.</translation>
</message>
<message>
<source>Compare the national figure with the survey's report.</source>
<translation>Comparez le chiffre national au rapport de l'enquête.</translation>
</message>
<message>
<source>“{file}” was not used: the rows come only from {used}. Files are joined only for HIV, and then one of each kind that is needed. Leave it out, or read it on its own.</source>
<translation>« {file} » n'a pas été utilisé : les lignes ne proviennent que de {used}. Les fichiers ne sont joints que pour le VIH, à raison d'un de chaque type nécessaire. Retirez-le, ou lisez-le séparément.</translation>
</message>
<message>
<source>“{file}” was not used: the rows come only from {used}. Files are joined only for fertility.</source>
<translation>« {file} » n'a pas été utilisé : les lignes viennent seulement de {used}. Les fichiers ne sont joints que pour la fécondité.</translation>
</message>
<message>
<source>{id} is made from {variables}, and needs {wanted}. What was given is {given}.</source>
<translation>{id} est calculé à partir de {variables}, et exige {wanted}. Ce qui a été fourni : {given}.</translation>
</message>
<message>
<source>A rate needs the period that it covers. Give it in months.</source>
<translation>Un taux exige la période qu'il couvre. Donnez-la en mois.</translation>
</message>
<message>
<source>{count} clusters have no case. Each keeps one row without a value, so that errors are correct.</source>
<translation>{count} grappes n'ont aucun cas. Chacune garde une ligne sans valeur, pour que les erreurs soient justes.</translation>
</message>
<message>
<source>{name} needs a rate of mortality or fertility by age band, such as CM_ECMR_C_U5M or FE_FRTR_W_TFR. Choose one, or leave it empty.</source>
<translation>{name} exige un taux de mortalité ou de fécondité par tranche d'âge, comme CM_ECMR_C_U5M ou FE_FRTR_W_TFR. Choisissez-en un, ou laissez vide.</translation>
</message>
<message>
<source>No period of {years} years has its midpoint in the {months} months before the interviews. Raise {name}.</source>
<translation>Aucune période de {years} ans n'a son milieu dans les {months} mois précédant les entretiens. Augmentez {name}.</translation>
</message>
<message>
<source>The periods are {periods}: those whose midpoint is in the {months} months before the interviews, which were in {year} by the file's calendar. “time” is each period's midpoint.</source>
<translation>Les périodes sont {periods} : celles dont le milieu se situe dans les {months} mois précédant les entretiens, menés en {year} selon le calendrier du fichier. « time » est le milieu de chaque période.</translation>
</message>
<message>
<source>{period} ends {months:.0f} months after the interviews, so its rate is that of its earlier part.</source>
<translation>{period} se termine {months:.0f} mois après les entretiens : son taux est donc celui de sa première partie.</translation>
</message>
<message>
<source>Each band's rate is deaths divided by months at risk, so rates differ a little from those of DHS reports. Earlier periods lack the children of older mothers, and of mothers who have died.</source>
<translation>Chaque tranche rapporte les décès aux mois d'exposition au risque : les taux diffèrent donc un peu de ceux des rapports EDS. Il manque aux périodes anciennes les enfants des mères plus âgées, et des mères décédées.</translation>
</message>
<message>
<source>Only women under 50 were interviewed, so the oldest age known in the middle of a period is: {periods}. A band that passes that age is overstated, and one above it has no rate. To compare periods fairly, stop at a younger age, with a rule such as “fertility 15 20 25 30 35 40”.</source>
<translation>Seules les femmes de moins de 50 ans ont été interrogées, l'âge le plus élevé connu en milieu de période est donc : {periods}. Une tranche qui dépasse cet âge est surestimée, et une tranche située au-delà n'a pas de taux. Pour bien comparer les périodes, arrêtez-vous à un âge plus jeune, avec une règle comme « fertility 15 20 25 30 35 40 ».</translation>
</message>
<message>
<source>“{file}” mixes DHS-8 with earlier surveys ({codes}), whose questions differ. Run each alone.</source>
<translation>« {file} » mélange la phase DHS-8 et des enquêtes antérieures ({codes}), dont les questions diffèrent. Traitez chacune séparément.</translation>
</message>
<message>
<source>The survey is of phase DHS-{phase} ({variable} is {codes}).</source>
<translation>L'enquête est de la phase DHS-{phase} ({variable} vaut {codes}).</translation>
</message>
<message>
<source>The definitions go up to DHS-8. Check the rule against this survey's questionnaire.</source>
<translation>Les définitions vont jusqu'à la phase DHS-8. Comparez la règle au questionnaire de cette enquête.</translation>
</message>
<message>
<source>The survey is assumed to be of phase DHS-8, because it has {names}.</source>
<translation>L'enquête est supposée être de la phase DHS-8, car elle contient {names}.</translation>
</message>
<message>
<source>The file does not say its phase (v000), so the rule for surveys before DHS-8 is used.</source>
<translation>Le fichier n'indique pas sa phase (v000) : la règle des enquêtes antérieures à DHS-8 est donc utilisée.</translation>
</message>
<message>
<source>DHS-8 asks about births of the last {asked} months only, and its reports use {reported} months.</source>
<translation>La phase DHS-8 ne pose de questions que sur les naissances des {asked} derniers mois, et ses rapports utilisent {reported} mois.</translation>
</message>
<message>
<source>So {id} covers {reported} months here, not {months}. Use the same period to compare surveys.</source>
<translation>{id} couvre donc ici {reported} mois, et non {months}. Utilisez la même période pour comparer des enquêtes.</translation>
</message>
<message>
<source>Set {period} to {months} or less.</source>
<translation>Réglez {period} sur {months} ou moins.</translation>
</message>
<message>
<source>Maternity answers are those of each woman's latest live birth (m80 = 1), not of a stillbirth.</source>
<translation>Les réponses sur la maternité sont celles de la dernière naissance vivante de chaque femme (m80 = 1), et non d'une mortinaissance.</translation>
</message>
<message>
<source>“{file}” has answers to {variables} only for births of the last {months} months. {count} cases are older.</source>
<translation>« {file} » n'a de réponses à {variables} que pour les naissances des {months} derniers mois. {count} cas sont plus anciens.</translation>
</message>
<message>
<source>Leave them out in {denominator}.</source>
<translation>Excluez-les dans {denominator}.</translation>
</message>
<message>
<source>Some children count as half a case. For the unit-level model, set {whole}.</source>
<translation>Certains enfants comptent pour moitié. Pour le modèle au niveau des unités, activez {whole}.</translation>
</message>
<message>
<source>After “{kind}”, list the ages that separate the bands, in increasing order, such as 15 20 25.</source>
<translation>Après « {kind} », listez par ordre croissant les âges qui délimitent les tranches, par exemple 15 20 25.</translation>
</message>
<message>
<source>“{file}” holds only five years of births. This rate needs the births file (BR).</source>
<translation>« {file} » ne contient que cinq années de naissances. Ce taux exige le fichier des naissances (BR).</translation>
</message>
<message>
<source>Only ever-married women were interviewed, so exposure is scaled to all women by awfactt.</source>
<translation>Seules les femmes non célibataires ont été interrogées : l'exposition est donc étendue à toutes les femmes au moyen de awfactt.</translation>
</message>
<message>
<source>the women's file (IR)</source>
<translation>le fichier des femmes (IR)</translation>
</message>
<message>
<source>the men's file (MR)</source>
<translation>le fichier des hommes (MR)</translation>
</message>
<message>
<source>the children's file (KR)</source>
<translation>le fichier des enfants (KR)</translation>
</message>
<message>
<source>the births file (BR)</source>
<translation>le fichier des naissances (BR)</translation>
</message>
<message>
<source>the pregnancies file (NR)</source>
<translation>le fichier des grossesses (NR)</translation>
</message>
<message>
<source>the household file (HR)</source>
<translation>le fichier des ménages (HR)</translation>
</message>
<message>
<source>the household members' file (PR)</source>
<translation>le fichier des membres du ménage (PR)</translation>
</message>
<message>
<source>the HIV test file (AR)</source>
<translation>le fichier des tests du VIH (AR)</translation>
</message>
<message>
<source>not a DHS recode file</source>
<translation>pas un fichier recodé EDS</translation>
</message>
<message>
<source>“{file}” lacks {variables}, or has only blanks there, so this survey may not have asked it. Choose another indicator, or edit the rule.</source>
<translation>Dans « {file} », ces variables sont absentes ou vides : {variables}. Cette enquête n'a peut-être pas posé la question. Choisissez un autre indicateur, ou modifiez la règle.</translation>
</message>
<message>
<source>“{file}” lacks {variables}, or has only blanks there. Check the variables of the design.</source>
<translation>Dans « {file} », ces variables sont absentes ou vides : {variables}. Vérifiez les variables du plan de sondage.</translation>
</message>
<message>
<source>“{file}” is not a DHS recode file. Name the variable of its clusters.</source>
<translation>« {file} » n'est pas un fichier recodé EDS. Indiquez la variable de ses grappes.</translation>
</message>
<message>
<source>Some sampling units ({unit}) hold several clusters. Estimate with “psu”, and place with “cluster”.</source>
<translation>Certaines unités d'échantillonnage ({unit}) contiennent plusieurs grappes. Estimez avec « psu », et affectez aux zones avec « cluster ».</translation>
</message>
<message>
<source>Design: cluster {cluster}, stratum {stratum}, weight {weight}, urban {urban}, region {region}.</source>
<translation>Plan de sondage : grappe {cluster}, strate {stratum}, poids {weight}, milieu de résidence {urban}, région {region}.</translation>
</message>
<message>
<source>{first} has a stratum with one cluster, or only one stratum, so {name} gives the strata.</source>
<translation>{first} a une strate à une seule grappe, ou une seule strate : c'est donc {name} qui donne les strates.</translation>
</message>
<message>
<source>“{file}” holds some people twice. Download it again.</source>
<translation>« {file} » contient certaines personnes en double. Téléchargez-le de nouveau.</translation>
</message>
<message>
<source>{count} of {people} people who were interviewed have a row among the {tests} tests.</source>
<translation>{count} des {people} personnes interrogées ont une ligne parmi les {tests} tests.</translation>
</message>
<message>
<source>{codes} stays an answer, as in DHS's tables. To leave those cases out, list it in {missing}.</source>
<translation>{codes} reste une réponse, comme dans les tableaux des EDS. Pour exclure ces cas, indiquez-le dans {missing}.</translation>
</message>
<message>
<source>{count} cases hold {codes}, which the rule takes as true values. They look like codes for “missing” or “don't know”. If so, list them in {missing}.</source>
<translation>{count} cas contiennent {codes}, que la règle prend pour de vraies valeurs. Elles ressemblent à des codes pour « manquant » ou « ne sait pas ». Si c'est le cas, indiquez-les dans {missing}.</translation>
</message>
<message>
<source>The range “{run}” has no clear order. Its two ends must be in increasing order, and either differ only in their last number, as in q1..q12, or be equally long, as in h32a..h32s. Otherwise list the variables, with commas between.</source>
<translation>La suite « {run} » n'a pas d'ordre évident. Ses bornes doivent être croissantes, et soit ne différer que par leur dernier nombre, comme q1..q12, soit avoir la même longueur, comme h32a..h32s. Sinon, énumérez les variables, séparées par des virgules.</translation>
</message>
<message>
<source>A rule may have {limit} characters, and this has {count}. Shorten it.</source>
<translation>Une règle peut compter {limit} caractères, et celle-ci en a {count}. Raccourcissez-la.</translation>
</message>
<message>
<source>Rules have no function “{name}”. They have: {known}.</source>
<translation>Les règles n'ont pas de fonction « {name} ». Elles disposent de : {known}.</translation>
</message>
<message>
<source>In a rule, “{name}” takes {wanted} values, not {count}.</source>
<translation>Dans une règle, « {name} » prend {wanted} valeurs, et non {count}.</translation>
</message>
<message>
<source>A rule may nest {limit} levels deep. Simplify this one.</source>
<translation>Une règle peut avoir {limit} niveaux d'imbrication. Simplifiez celle-ci.</translation>
</message>
<message>
<source>at its end</source>
<translation>à la fin</translation>
</message>
<message>
<source>at “{text}”</source>
<translation>au niveau de « {text} »</translation>
</message>
<message>
<source>The rule “{rule}” can't be read {where}. Write it like this: v012 in 15..24 and not v502 = 1.</source>
<translation>La règle « {rule} » est illisible {where}. Écrivez-la ainsi : v012 in 15..24 and not v502 = 1.</translation>
</message>
<message>
<source>a rule looks for “{text}”, which no row holds. Correct the rule. The values are: {values}.</source>
<translation>une règle cherche « {text} », qui ne figure dans aucune ligne. Corrigez la règle. Les valeurs sont : {values}.</translation>
</message>
<message>
<source>design-based direct estimation</source>
<translation>estimation directe fondée sur le plan de sondage</translation>
</message>
<message>
<source>The limits of shares follow {work}.</source>
<translation>Les bornes des proportions suivent {work}.</translation>
</message>
<message>
<source>The limits of quantiles follow {work}.</source>
<translation>Les bornes des quantiles suivent {work}.</translation>
</message>
<message>
<source>Choose at least one outcome field.</source>
<translation>Choisissez au moins un champ de variable d'intérêt.</translation>
</message>
<message>
<source>“fixed_est” and “fixed_se” add phantom clusters to every sampled area, needed or not.</source>
<translation>« fixed_est » et « fixed_se » ajoutent des grappes fictives à chaque zone échantillonnée, que ce soit nécessaire ou non.</translation>
</message>
<message>
<source>no row with a value has both an area and a weight. Check these fields.</source>
<translation>aucune ligne renseignée n'a à la fois une zone et un poids. Vérifiez ces champs.</translation>
</message>
<message>
<source>it separates the clusters and strata of {count} surveys.</source>
<translation>il distingue les grappes et les strates de {count} enquêtes.</translation>
</message>
<message>
<source>If the same clusters were visited at several times, name their survey in {round}.</source>
<translation>Si les mêmes grappes ont été visitées à plusieurs périodes, indiquez leur enquête dans {round}.</translation>
</message>
<message>
<source>Choose the field of “{survey}” that names each row's area, or leave the areas empty.</source>
<translation>Choisissez le champ de « {survey} » qui indique la zone de chaque ligne, ou laissez les zones vides.</translation>
</message>
<message>
<source>every row is empty. Choose the field that names the areas.</source>
<translation>toutes les lignes sont vides. Choisissez le champ qui désigne les zones.</translation>
</message>
<message>
<source>{count} rows, with {share:.1%} of the weight, have no area. They are not used in any area's estimate.</source>
<translation>{count} lignes, soit {share:.1%} du poids, n'ont pas de zone. Elles n'entrent dans l'estimation d'aucune zone.</translation>
</message>
<message>
<source>{count} rows are empty. Fill them in, or repair variances without this field.</source>
<translation>{count} lignes sont vides. Remplissez-les, ou corrigez les variances sans ce champ.</translation>
</message>
<message>
<source>design-based direct estimation of poverty indicators</source>
<translation>estimation directe d'indicateurs de pauvreté, fondée sur le plan de sondage</translation>
</message>
<message>
<source>{failed} of the {count} bootstrap replicates could not be calibrated, and were used as they are. So the bootstrap's errors are usually too large. This happens when a calibrated category is in few clusters.</source>
<translation>{failed} des {count} réplications bootstrap n'ont pas pu être calées, et ont été utilisées telles quelles. Les erreurs du bootstrap sont donc en général trop grandes. Cela arrive quand une catégorie de calage n'est présente que dans peu de grappes.</translation>
</message>
<message>
<source>{count} of {rows} rows are empty. They stay in the design, but not in the estimate.</source>
<translation>{count} lignes sur {rows} sont vides. Elles restent dans le plan de sondage, mais pas dans l'estimation.</translation>
</message>
<message>
<source>it holds only 0 and 1, not amounts. Use {tool} for a share.</source>
<translation>il ne contient que des 0 et des 1, et non des quantités. Utilisez {tool} pour une proportion.</translation>
</message>
<message>
<source>{count} rows are negative, and were kept. They can push a gap or a Gini above 1.</source>
<translation>{count} lignes sont négatives, et ont été conservées. Elles peuvent porter la profondeur ou le Gini au-dessus de 1.</translation>
</message>
<message>
<source>{count} of {areas} areas have no sample, and so no estimate: {names}.</source>
<translation>{count} zones sur {areas} n'ont pas d'échantillon, et donc pas d'estimation : {names}.</translation>
</message>
<message>
<source>{count} of {areas} areas have one cluster, or the same share of poor in every cluster, so “se” does not measure the error of their headcount: {names}.</source>
<translation>{count} zones sur {areas} ont une seule grappe, ou la même proportion de pauvres dans chaque grappe ; « se » ne mesure donc pas l'erreur de leur taux de pauvreté : {names}.</translation>
</message>
<message>
<source>Without replicates, the Gini, the quintile share ratio and the quantiles have no errors.</source>
<translation>Sans réplications, le Gini, le rapport interquintile et les quantiles n'ont pas de mesure d'erreur.</translation>
</message>
<message>
<source>Without replicates, the errors take the estimated poverty line as exact.</source>
<translation>Sans réplications, les erreurs tiennent pour exact le seuil de pauvreté estimé.</translation>
</message>
<message>
<source>times and rounds get their own rows. Leave it out of the groups, or rename it.</source>
<translation>les périodes et les vagues ont leurs propres lignes. Retirez-le des groupes, ou renommez-le.</translation>
</message>
<message>
<source>Several surveys report on one time. Each has its own rows in the long table, for models. The rows without a round pool the surveys by their weights, so the survey with the larger weights counts for more.</source>
<translation>Plusieurs enquêtes portent sur une même période. Chacune a ses propres lignes dans la table longue, pour les modèles. Les lignes sans vague regroupent les enquêtes selon leurs poids : celle dont les poids sont les plus grands compte donc davantage.</translation>
</message>
<message>
<source>{count} rows are empty. They count in the result for all groups together, but not in any single group.</source>
<translation>{count} lignes sont vides. Elles comptent dans le résultat tous groupes confondus, mais dans aucun groupe en particulier.</translation>
</message>
<message>
<source>“{table}” needs the fields variable, category and total, and has: {fields}. Give it a row for each category, such as: sex, female, 51200.</source>
<translation>« {table} » doit avoir les champs variable, category et total, et a : {fields}. Mettez-y une ligne par catégorie, par exemple : sex, female, 51200.</translation>
</message>
<message>
<source>all rows</source>
<translation>toutes les lignes</translation>
</message>
<message>
<source>Rows {rows} of “{table}” lack a variable or a total, or have a negative count. Correct them.</source>
<translation>Les lignes {rows} de « {table} » n'ont pas de variable ou de total, ou ont un effectif négatif. Corrigez-les.</translation>
</message>
<message>
<source>“{survey}” has no fields {fields}. Use the names of its fields: {known}.</source>
<translation>« {survey} » n'a pas les champs {fields}. Utilisez les noms de ses champs : {known}.</translation>
</message>
<message>
<source>it is 0 in every row, so no weights can give its total. Leave out that margin.</source>
<translation>il vaut 0 dans toutes les lignes : aucun poids ne peut donc donner son total. Retirez cette marge.</translation>
</message>
<message>
<source>it is empty in only some rows of “{field}”. Fill it in, and leave out rows that hold a sum.</source>
<translation>il n'est vide que dans certaines lignes de « {field} ». Complétez-le, et retirez les lignes qui contiennent une somme.</translation>
</message>
<message>
<source>these categories have people in “{table}”, but no sample: {names}.</source>
<translation>ces catégories ont une population dans « {table} », mais pas d'échantillon : {names}.</translation>
</message>
<message>
<source>these categories have a sample, but no people in “{table}”: {names}.</source>
<translation>ces catégories ont un échantillon, mais pas de population dans « {table} » : {names}.</translation>
</message>
<message>
<source>Check their spelling, or merge each with a similar category in both tables.</source>
<translation>Vérifiez leur orthographe, ou regroupez chacune avec une catégorie proche dans les deux tables.</translation>
</message>
<message>
<source>“{field}” has more than one total for: {names}. Keep one row for each.</source>
<translation>« {field} » a plus d'un total pour : {names}. Gardez une seule ligne par catégorie.</translation>
</message>
<message>
<source>every margin must add up to the same population, but the sums are: {sums}. Take them from one source and date, or scale them to one sum.</source>
<translation>toutes les marges doivent totaliser la même population, mais les sommes sont : {sums}. Prenez-les d'une même source et d'une même date, ou ramenez-les à une même somme.</translation>
</message>
<message>
<source>the household file (hh)</source>
<translation>le fichier des ménages (hh)</translation>
</message>
<message>
<source>the household members' file (hl)</source>
<translation>le fichier des membres du ménage (hl)</translation>
</message>
<message>
<source>the women's file (wm)</source>
<translation>le fichier des femmes (wm)</translation>
</message>
<message>
<source>the men's file (mn)</source>
<translation>le fichier des hommes (mn)</translation>
</message>
<message>
<source>the file of children under five (ch)</source>
<translation>le fichier des enfants de moins de cinq ans (ch)</translation>
</message>
<message>
<source>the file of children of 5 to 17 (fs)</source>
<translation>le fichier des enfants de 5 à 17 ans (fs)</translation>
</message>
<message>
<source>the birth history (bh)</source>
<translation>l'historique des naissances (bh)</translation>
</message>
<message>
<source>not a MICS file</source>
<translation>pas un fichier MICS</translation>
</message>
<message>
<source>“{file}” lacks {variable}, so it is not a MICS6 file. Other rounds use the same names for other questions. Write a rule of your own, from this survey's questionnaire.</source>
<translation>« {file} » ne contient pas {variable}, et n'est donc pas un fichier MICS6. Les autres vagues emploient les mêmes noms pour d'autres questions. Écrivez votre propre règle, d'après le questionnaire de cette enquête.</translation>
</message>
<message>
<source>“{file}” is not a MICS file. Name the variables of its clusters and weights.</source>
<translation>« {file} » n'est pas un fichier MICS. Indiquez les variables de ses grappes et de ses poids.</translation>
</message>
<message>
<source>no interview has code 1 (complete). Give the file with its codes.</source>
<translation>aucun entretien n'a le code 1 (complet). Fournissez le fichier avec ses codes.</translation>
</message>
<message>
<source>{count} of {rows} interviews are not complete, and are left out.</source>
<translation>{count} entretiens sur {rows} ne sont pas complets, et sont exclus.</translation>
</message>
<message>
<source>{count} children who died have no age at death (BH9C), and are left out. The rates are too low.</source>
<translation>{count} enfants décédés n'ont pas d'âge au décès (BH9C), et sont exclus. Les taux sont sous-estimés.</translation>
</message>
<message>
<source>{count} births of “{births}” have no mother in “{women}”. Choose both complete files, from the same survey.</source>
<translation>{count} naissances de « {births} » n'ont pas de mère dans « {women} ». Fournissez les deux fichiers entiers, d'une même enquête.</translation>
</message>
<message>
<source>Some sampling units (PSU) hold several clusters. Estimate with “cluster”, and place with “hh1”.</source>
<translation>Certaines unités d'échantillonnage (PSU) contiennent plusieurs grappes. Estimez avec « cluster », et affectez aux zones avec « hh1 ».</translation>
</message>
<message>
<source>HH6 has kinds of place besides urban and rural: {kinds}. Their rows are empty in “urban”.</source>
<translation>HH6 comporte d'autres milieux qu'urbain et rural : {kinds}. Leurs lignes sont vides dans « urban ».</translation>
</message>
<message>
<source>This is a share of people, so each household's weight is multiplied by its members (HH48).</source>
<translation>C'est une proportion de personnes : le poids de chaque ménage est donc multiplié par son nombre de membres (HH48).</translation>
</message>
<message>
<source>For a share, list the codes for yes in {yes}, and those for no answer in {missing}.</source>
<translation>Pour une proportion, indiquez les codes du oui dans {yes}, et ceux de la non-réponse dans {missing}.</translation>
</message>
<message>
<source>They were averaged as numbers. If that is right, set {kind} to an amount.</source>
<translation>Leur moyenne a été calculée comme pour des nombres. Si c'est correct, réglez {kind} sur une quantité.</translation>
</message>
<message>
<source>{values} look like codes for “missing”, but were read as numbers.</source>
<translation>{values} ressemblent à des codes pour « manquant », mais ont été lus comme des nombres.</translation>
</message>
<message>
<source>If they are codes, list them in {missing}. If they are real, set {confirmed}.</source>
<translation>Si ce sont des codes, indiquez-les dans {missing}. Si ce sont de vraies valeurs, activez {confirmed}.</translation>
</message>
<message>
<source>these values are far from all others: {values}.</source>
<translation>ces valeurs sont très éloignées de toutes les autres : {values}.</translation>
</message>
<message>
<source>Correct them, or list them in {missing}. If they are real, set {confirmed}.</source>
<translation>Corrigez-les, ou indiquez-les dans {missing}. Si ce sont de vraies valeurs, activez {confirmed}.</translation>
</message>
<message>
<source>its values ({values}) look like answer codes.</source>
<translation>ses valeurs ({values}) ressemblent à des codes de réponse.</translation>
</message>
<message>
<source>Rows: {rows}. The mean is {mean} with them, and {without} without.</source>
<translation>Lignes : {rows}. La moyenne est de {mean} avec elles, et de {without} sans elles.</translation>
</message>
<message>
<source>{values} look like codes for “missing”, but were counted as no in {count} rows. To leave them out, list them in {missing}.</source>
<translation>{values} ressemblent à des codes pour « manquant », mais ont été comptés comme non dans {count} lignes. Pour les exclure, indiquez-les dans {missing}.</translation>
</message>
<message>
<source>every row is empty. Choose the field that holds the outcome.</source>
<translation>toutes les lignes sont vides. Choisissez le champ qui contient la variable d'intérêt.</translation>
</message>
<message>
<source>it is 0 or empty in every row that has a value of “{outcome}”. Choose another field.</source>
<translation>il est nul ou vide dans toutes les lignes où « {outcome} » a une valeur. Choisissez un autre champ.</translation>
</message>
<message>
<source>its {count:.0f} trials are counted as cases. If they are money, time or another amount, set the kind of outcome to a rate or ratio.</source>
<translation>ses {count:.0f} essais sont comptés comme des cas. S'il s'agit d'argent, de temps ou d'une autre quantité, réglez le type de variable d'intérêt sur taux ou ratio.</translation>
</message>
<message>
<source>So it is taken as a rate or ratio. If it is meant as a share, correct these rows.</source>
<translation>Il est donc traité comme un taux ou un ratio. S'il doit s'agir d'une proportion, corrigez ces lignes.</translation>
</message>
<message>
<source>{events:.10g} of {trials:.10g}</source>
<translation>{events:.10g} sur {trials:.10g}</translation>
</message>
<message>
<source>there are more events than trials in {count} rows, such as {pairs}.</source>
<translation>il y a plus d'événements que d'essais dans {count} lignes, par exemple {pairs}.</translation>
</message>
<message>
<source>estimated as a share.</source>
<translation>estimé comme une proportion.</translation>
</message>
<message>
<source>estimated as a share, with limits on the logit scale.</source>
<translation>estimé comme une proportion, avec des bornes sur l'échelle logit.</translation>
</message>
<message>
<source>estimated as a rate or ratio, with limits on the log scale.</source>
<translation>estimé comme un taux ou un ratio, avec des bornes sur l'échelle log.</translation>
</message>
<message>
<source>estimated as an amount, with symmetric limits.</source>
<translation>estimé comme une quantité, avec des bornes symétriques.</translation>
</message>
<message>
<source>Correct them or, if this is not a share, set the kind of outcome to a rate or ratio.</source>
<translation>Corrigez-les ou, s'il ne s'agit pas d'une proportion, réglez le type de variable d'intérêt sur taux ou ratio.</translation>
</message>
<message>
<source>Give either a poverty line or a field that holds the lines, not both.</source>
<translation>Donnez soit un seuil de pauvreté, soit un champ qui contient les seuils, mais pas les deux.</translation>
</message>
<message>
<source>The poverty line must be above 0. Give it in the outcome's unit.</source>
<translation>Le seuil de pauvreté doit être supérieur à 0. Donnez-le dans l'unité de la variable d'intérêt.</translation>
</message>
<message>
<source>{count} rows have no poverty line above 0 ({values}). Give every row its line.</source>
<translation>{count} lignes n'ont pas de seuil de pauvreté supérieur à 0 ({values}). Donnez son seuil à chaque ligne.</translation>
</message>
<message>
<source>empty</source>
<translation>vide</translation>
</message>
<message>
<source>The survey's median is not above 0, so it gives no poverty line. Give a line.</source>
<translation>La médiane de l'enquête n'est pas supérieure à 0, et ne donne donc pas de seuil de pauvreté. Donnez un seuil.</translation>
</message>
<message>
<source>No poverty line was given, so it is {share:.0%} of the survey's median: {line:.7g}.</source>
<translation>Aucun seuil de pauvreté n'a été fourni ; il est donc fixé à {share:.0%} de la médiane de l'enquête : {line:.7g}.</translation>
</message>
<message>
<source>{poor} of {count} survey rows are below the poverty line. Check that the line and the outcome have the same unit and period.</source>
<translation>{poor} lignes d'enquête sur {count} sont sous le seuil de pauvreté. Vérifiez que le seuil et la variable d'intérêt ont la même unité et la même période.</translation>
</message>
<message>
<source>Quantiles need a row for each person or household. Leave {quantiles} or {trials} empty.</source>
<translation>Les quantiles exigent une ligne par personne ou par ménage. Laissez {quantiles} ou {trials} vide.</translation>
</message>
<message>
<source>“{name}” is a share, so it gets no quantiles.</source>
<translation>« {name} » est une proportion, et n'a donc pas de quantiles.</translation>
</message>
<message>
<source>“{name}” is both an outcome and a quantile. Rename the field.</source>
<translation>« {name} » est à la fois une variable d'intérêt et un quantile. Renommez le champ.</translation>
</message>
<message>
<source>{name}, percentile {percent:g}</source>
<translation>{name}, centile {percent:g}</translation>
</message>
<message>
<source>A jackknife can't measure the error of a quantile from replicate quantiles. {switch}.</source>
<translation>Un jackknife ne peut pas mesurer l'erreur d'un quantile à partir des quantiles des réplications. {switch}.</translation>
</message>
<message>
<source>{name} can't be {value}. Give shares between 0 and 1, with semicolons between: 0.2;0.5.</source>
<translation>{name} ne peut pas valoir {value}. Indiquez des proportions entre 0 et 1, séparées par des points-virgules : 0.2;0.5.</translation>
</message>
<message>
<source>{indicator}, at one time or more</source>
<translation>{indicator}, à une ou plusieurs périodes</translation>
</message>
<message>
<source>{indicator}: {count} of {areas} areas have no sample, and so no estimate: {names}.</source>
<translation>{indicator} : {count} zones sur {areas} n'ont pas d'échantillon, et donc pas d'estimation : {names}.</translation>
</message>
<message>
<source>{indicator}: {count} of {areas} areas have one cluster, or clusters that all have the same value, so “se” does not measure their error. “fixed_est” and “fixed_se” add phantom clusters, for use in models: {names}.</source>
<translation>{indicator} : {count} zones sur {areas} ont une seule grappe, ou des grappes qui ont toutes la même valeur ; « se » ne mesure donc pas leur erreur. « fixed_est » et « fixed_se » ajoutent des grappes fictives, à l'usage des modèles : {names}.</translation>
</message>
<message>
<source>{indicator}: {count} of {areas} areas have one cluster, or clusters that all have the same value, and are left without a usable standard error: {names}.</source>
<translation>{indicator} : {count} zones sur {areas} ont une seule grappe, ou des grappes qui ont toutes la même valeur, et restent sans erreur type utilisable : {names}.</translation>
</message>
<message>
<source>{indicator}: in {count} of {areas} areas “fixed_se” is under half that of a simple random sample, as they resemble their phantom clusters. An area model will trust them too much: {names}. {switch} to prevent that.</source>
<translation>{indicator} : dans {count} zones sur {areas}, « fixed_se » est inférieure à la moitié de celle d'un sondage aléatoire simple, car elles ressemblent à leurs grappes fictives. Un modèle au niveau des zones s'y fiera trop : {names}. {switch} pour l'éviter.</translation>
</message>
<message>
<source>{indicator}: in {count} of {areas} areas “fixed_se” was raised to its minimum: {names}.</source>
<translation>{indicator} : dans {count} zones sur {areas}, « fixed_se » a été relevée à son minimum : {names}.</translation>
</message>
<message>
<source>{indicator} by {fields}: of {rows} rows, {unsampled} have no sample, {lacking} have no measured error, and {repaired} got phantom clusters. The note field says which.</source>
<translation>{indicator} selon {fields} : sur {rows} lignes, {unsampled} n'ont pas d'échantillon, {lacking} n'ont pas d'erreur mesurée et {repaired} ont reçu des grappes fictives. Le champ note indique lesquelles.</translation>
</message>
<message>
<source>Balanced repeated replication (BRR)</source>
<translation>Réplication répétée équilibrée (BRR)</translation>
</message>
<message>
<source>Fay's method</source>
<translation>Méthode de Fay</translation>
</message>
<message>
<source>Jackknife without strata (JK1)</source>
<translation>Jackknife sans strates (JK1)</translation>
</message>
<message>
<source>Jackknife within strata (JKn)</source>
<translation>Jackknife stratifié (JKn)</translation>
</message>
<message>
<source>Paired jackknife (JK2)</source>
<translation>Jackknife par paires (JK2)</translation>
</message>
<message>
<source>Bootstrap</source>
<translation>Bootstrap</translation>
</message>
<message>
<source>Successive differences</source>
<translation>Différences successives</translation>
</message>
<message>
<source>Fay's method needs {rho}, from 0 to below 1. The survey's documentation gives it: often 0.5.</source>
<translation>La méthode de Fay exige {rho}, de 0 à 1 exclu. La documentation de l'enquête le donne : souvent 0.5.</translation>
</message>
<message>
<source>{rho} is only for Fay's method. Choose that as {type}, or leave it empty.</source>
<translation>{rho} ne sert qu'à la méthode de Fay. Choisissez celle-ci comme {type}, ou laissez-le vide.</translation>
</message>
<message>
<source>A jackknife within strata needs {scales}. A replicate's scale is (n - 1)/n, for the n clusters of its stratum. The survey's documentation lists them.</source>
<translation>Un jackknife stratifié exige {scales}. Le coefficient d'une réplication est (n - 1)/n, pour les n grappes de sa strate. La documentation de l'enquête en donne la liste.</translation>
</message>
<message>
<source>Choose {type} too. The survey's documentation says how its replicate weights were made.</source>
<translation>Choisissez aussi {type}. La documentation de l'enquête indique comment ses poids de réplication ont été construits.</translation>
</message>
<message>
<source>{scales} lists {given} values for {count} replicates. Give one for all, or one for each.</source>
<translation>{scales} contient {given} valeurs pour {count} réplications. Indiquez-en une pour toutes, ou une pour chacune.</translation>
</message>
<message>
<source>Errors come from {count} replicate weights, “{first}” to “{last}”. Method: {type}.</source>
<translation>Les erreurs viennent de {count} poids de réplication, de « {first} » à « {last} ». Méthode : {type}.</translation>
</message>
<message>
<source>“{table}” has no series of fields such as “{prefix}1”, “{prefix}2”. Check {name}.</source>
<translation>« {table} » n'a pas de suite de champs comme « {prefix}1 », « {prefix}2 ». Vérifiez {name}.</translation>
</message>
<message>
<source>It has “{first}” to “{last}”.</source>
<translation>On y trouve « {first} » à « {last} ».</translation>
</message>
<message>
<source>The replicate weights of “{table}” have gaps: {fields} can't be found. The errors need all of them. Export the survey again, with every replicate weight.</source>
<translation>Les poids de réplication de « {table} » sont incomplets : il manque {fields}. Ils sont tous nécessaires au calcul des erreurs. Réexportez l'enquête avec tous les poids de réplication.</translation>
</message>
<message>
<source>These replicate weights of “{table}” share a number: {fields}. Rename or remove one set.</source>
<translation>Ces poids de réplication de « {table} » ont le même numéro : {fields}. Renommez ou retirez l'une des séries.</translation>
</message>
<message>
<source>“{first}” to “{last}” of “{table}” average near 1, so they are factors and not weights.</source>
<translation>Les champs « {first} » à « {last} » de « {table} » ont une moyenne proche de 1 : ce sont donc des facteurs, et non des poids.</translation>
</message>
<message>
<source>“{first}” to “{last}” of “{table}” average near the weight, so they are not factors.</source>
<translation>Les champs « {first} » à « {last} » de « {table} » ont une moyenne proche du poids : ce ne sont donc pas des facteurs.</translation>
</message>
<message>
<source>“{first}” to “{last}” of “{table}” give {times:.3g} times the total of the survey weight, so they are not its replicates. Choose the weight that they belong to, in the same unit.</source>
<translation>Les champs « {first} » à « {last} » de « {table} » donnent {times:.3g} fois le total du poids de l'enquête : ce ne sont donc pas ses réplications. Choisissez le poids auquel ils se rapportent, dans la même unité.</translation>
</message>
<message>
<source>The replicate weights of “{table}” all equal the weight, so they show no error. Check {name}.</source>
<translation>Les poids de réplication de « {table} » sont tous égaux au poids, et ne montrent donc aucune erreur. Vérifiez {name}.</translation>
</message>
<message>
<source>The replicate weights do not vary as this method expects: {type}. Errors may be {times:.2g} times their true size. Check {name}, {rho} and {scales} against the survey's documentation. If they are right, as where much of the population was sampled, set {confirmed}.</source>
<translation>Les poids de réplication ne varient pas comme le prévoit cette méthode : {type}. Les erreurs valent peut-être {times:.2g} fois leur vraie valeur. Vérifiez {name}, {rho} et {scales} dans la documentation de l'enquête. S'ils sont corrects, par exemple si le taux de sondage est élevé, activez {confirmed}.</translation>
</message>
<message>
<source>{name} can't be {value}. Give positive numbers, with semicolons between: 0.875, or 0.5;0.75.</source>
<translation>{name} ne peut pas valoir {value}. Indiquez des nombres positifs, séparés par des points-virgules : 0.875, ou 0.5;0.75.</translation>
</message>
<message>
<source>Replicate weights of “{table}” are empty: {fields}, in rows {rows}. Fill them in. If an empty value means that the row is left out of that replicate, write 0.</source>
<translation>Des poids de réplication de « {table} » sont vides : {fields}, aux lignes {rows}. Complétez-les. Si une valeur vide signifie que la ligne est exclue de cette réplication, écrivez 0.</translation>
</message>
<message>
<source>“{weight}” seems to have replicate weights of its own, “{first}” to “{last}”. Check {name}.</source>
<translation>« {weight} » semble avoir ses propres poids de réplication, de « {first} » à « {last} ». Vérifiez {name}.</translation>
</message>
<message>
<source>There is nothing to do. Give {margins} to calibrate the weights, or {upper} to trim them.</source>
<translation>Il n'y a rien à faire. Indiquez {margins} pour caler les poids, ou {upper} pour les écrêter.</translation>
</message>
<message>
<source>Trimming left {low} weights at the lower limit and {high} at the upper. Their sum is unchanged.</source>
<translation>L'écrêtage a laissé {low} poids à la limite inférieure et {high} à la limite supérieure. La somme des poids est inchangée.</translation>
</message>
<message>
<source>The weights add up to {own:.7g}, and the margins to {population:.7g}. The weights were first scaled to the margins, as relative weights must be. Otherwise, check that both count the same people.</source>
<translation>La somme des poids est de {own:.7g}, et celle des marges de {population:.7g}. Les poids ont d'abord été mis à l'échelle des marges, comme il se doit pour des poids relatifs. S'ils ne le sont pas, vérifiez que les deux comptent les mêmes personnes.</translation>
</message>
<message>
<source>Replicate weight {number} can't be calibrated.</source>
<translation>Le poids de réplication {number} ne peut pas être calé.</translation>
</message>
<message>
<source>No weights match all the totals of “{table}”. The largest differences are in: {names}.</source>
<translation>Aucun jeu de poids ne respecte tous les totaux de « {table} ». Les plus grands écarts concernent : {names}.</translation>
</message>
<message>
<source>Check that the margins agree with each other, or merge small categories.</source>
<translation>Vérifiez que les marges concordent entre elles, ou regroupez les petites catégories.</translation>
</message>
<message>
<source>It gives these categories no weight: {names}. Merge each with a similar one in both tables.</source>
<translation>Il ne donne aucun poids à ces catégories : {names}. Regroupez chacune avec une catégorie proche dans les deux tables.</translation>
</message>
<message>
<source>Factors from {low:g} to {high:g} are not enough to match the totals. On average, these categories need: {names}.</source>
<translation>Des facteurs de {low:g} à {high:g} ne suffisent pas pour respecter les totaux. En moyenne, ces catégories exigent : {names}.</translation>
</message>
<message>
<source>Widen {lower} and {upper}.</source>
<translation>Élargissez l'intervalle entre {lower} et {upper}.</translation>
</message>
<message>
<source>Merge small categories, or choose the logit method with bounds.</source>
<translation>Regroupez les petites catégories, ou choisissez la méthode logit avec bornes.</translation>
</message>
<message>
<source>{count} of the new weights are negative, and the estimators will refuse them.</source>
<translation>{count} des nouveaux poids sont négatifs, et les estimateurs les refuseront.</translation>
</message>
<message>
<source>Some weights were multiplied by as little as {low:.2g} or as much as {high:.3g}.</source>
<translation>Certains poids ont été multipliés par des facteurs extrêmes, de {low:.2g} à {high:.3g}.</translation>
</message>
<message>
<source>To estimate with the new weights, set: {settings}.</source>
<translation>Pour estimer avec les nouveaux poids, réglez : {settings}.</translation>
</message>
<message>
<source>The new replicate weights are full weights, not factors.</source>
<translation>Les nouveaux poids de réplication sont des poids complets, et non des facteurs.</translation>
</message>
<message>
<source>Sum of the weights</source>
<translation>Somme des poids</translation>
</message>
<message>
<source>Smallest weight</source>
<translation>Poids minimal</translation>
</message>
<message>
<source>Median weight</source>
<translation>Poids médian</translation>
</message>
<message>
<source>Largest weight</source>
<translation>Poids maximal</translation>
</message>
<message>
<source>Design effect of unequal weights (Kish)</source>
<translation>Effet de plan dû aux poids inégaux (Kish)</translation>
</message>
<message>
<source>Smallest factor</source>
<translation>Facteur minimal</translation>
</message>
<message>
<source>Largest factor</source>
<translation>Facteur maximal</translation>
</message>
<message>
<source>Weights were multiplied by {low:.3g} to {high:.3g}. The design effect of unequal weights went from {before:.3f} to {after:.3f}.</source>
<translation>Les poids ont été multipliés par des facteurs de {low:.3g} à {high:.3g}. L'effet de plan dû aux poids inégaux est passé de {before:.3f} à {after:.3f}.</translation>
</message>
<message>
<source>The outcomes were not estimated, since some weights are negative.</source>
<translation>Les variables d'intérêt n'ont pas été estimées, car certains poids sont négatifs.</translation>
</message>
<message>
<source>{name}: standard error</source>
<translation>{name} : erreur type</translation>
</message>
<message>
<source>{name} was {before:.5g} (standard error {before_se:.3g}), and is {after:.5g} ({after_se:.3g}).</source>
<translation>{name} valait {before:.5g} (erreur type {before_se:.3g}), et vaut {after:.5g} ({after_se:.3g}).</translation>
</message>
<message>
<source>there is no id in rows {rows}. Give each area an id, or delete those rows.</source>
<translation>il n'y a pas d'identifiant aux lignes {rows}. Donnez un identifiant à chaque zone, ou supprimez ces lignes.</translation>
</message>
<message>
<source>these ids occur more than once: {ids}. Choose a field that is unique, or dissolve the parts of each area into one row.</source>
<translation>ces identifiants apparaissent plusieurs fois : {ids}. Choisissez un champ à valeurs uniques, ou regroupez les parties de chaque zone en une seule ligne.</translation>
</message>
<message>
<source>NA was read as missing, as the other parents are numbers. Fill in the parents of: {areas}.</source>
<translation>NA a été lu comme manquant, car les autres zones parentes sont des nombres. Renseignez les zones parentes de : {areas}.</translation>
</message>
<message>
<source>NA was read as the code of a parent, of {areas}. If it means missing, fill in their parents.</source>
<translation>NA a été lu comme le code d'une zone parente, celle de {areas}. S'il signifie manquant, renseignez leurs zones parentes.</translation>
</message>
<message>
<source>parents that differ only in case, spacing or leading zeros were taken as one: {pairs}.</source>
<translation>les zones parentes qui ne diffèrent que par la casse, les espaces ou des zéros initiaux ont été fusionnées : {pairs}.</translation>
</message>
<message>
<source>there is no value for these areas: {areas}. Fill it in for every area.</source>
<translation>il n'y a pas de valeur pour ces zones : {areas}. Remplissez-le pour chaque zone.</translation>
</message>
<message>
<source>in “{areas}” this field names {count} larger areas, not the {total} areas of “{id_field}”. Choose a layer of those larger areas, or disaggregate the data. If it does hold ids of “{id_field}”, rename it.</source>
<translation>dans « {areas} », ce champ désigne {count} zones plus grandes, et non les {total} zones de « {id_field} ». Choisissez une couche de ces zones plus grandes, ou désagrégez les données. S'il contient bien des identifiants de « {id_field} », renommez-le.</translation>
</message>
<message>
<source>{count} ids are not in field “{field}” of “{areas}”: {ids}.</source>
<translation>{count} identifiants ne figurent pas dans le champ « {field} » de « {areas} » : {ids}.</translation>
</message>
<message>
<source>Areas that no row matched: {areas}.</source>
<translation>Zones auxquelles aucune ligne ne correspond : {areas}.</translation>
</message>
<message>
<source>The closest names: {pairs}.</source>
<translation>Les noms les plus proches : {pairs}.</translation>
</message>
<message>
<source>Use the same ids in both, pair them with the tool “Match area names” (sae:matchnames), or filter out rows that are outside these areas.</source>
<translation>Utilisez les mêmes identifiants des deux côtés, appariez-les avec l'outil « Apparier les noms de zones » (sae:matchnames), ou écartez par un filtre les lignes situées hors de ces zones.</translation>
</message>
<message>
<source>Use the same ids in both, pair them with match_names, or drop rows outside these areas.</source>
<translation>Utilisez les mêmes identifiants des deux côtés, appariez-les avec match_names, ou retirez les lignes situées hors de ces zones.</translation>
</message>
<message>
<source>{count} categories, compared with “{base}”.</source>
<translation>{count} catégories, comparées à « {base} ».</translation>
</message>
<message>
<source>it is “{value}” everywhere. Leave it out.</source>
<translation>il vaut « {value} » partout. Retirez-le.</translation>
</message>
<message>
<source>it has {count} different values ({values}), too many for categories. Merge them or leave it out.</source>
<translation>il a {count} valeurs différentes ({values}), trop pour des catégories. Fusionnez-les ou retirez-le.</translation>
</message>
<message>
<source>The model has {terms} terms (the overall level{names}), but there are only {count} {unit}. Use fewer covariates, or data on more areas.</source>
<translation>Le modèle a {terms} termes (le niveau général{names}), mais il n'y a que {count} {unit}. Utilisez moins de covariables, ou des données sur davantage de zones.</translation>
</message>
<message>
<source>These covariates or categories do not vary among the {unit}, so their effect is unknown: {names}. Leave them out, or merge the category with another.</source>
<translation>Ces covariables ou catégories ne varient pas parmi les {unit} ; leur effet est donc inconnu : {names}. Retirez-les, ou fusionnez la catégorie avec une autre.</translation>
</message>
<message>
<source>Among the {unit}, “{name}” follows exactly from {others}, so their effects can't be separated. Leave one out, or merge a category that has no data with another.</source>
<translation>Parmi les {unit}, « {name} » se déduit exactement de {others} : leurs effets ne peuvent donc pas être distingués. Retirez-en une, ou fusionnez une catégorie sans données avec une autre.</translation>
</message>
<message>
<source>earlier result:</source>
<translation>résultat antérieur :</translation>
</message>
<message>
<source>“{table}” has fields of the same name. The first keeps it, and the others became: {fields}.</source>
<translation>« {table} » a des champs de même nom. Le premier le garde, et les autres sont devenus : {fields}.</translation>
</message>
<message>
<source>Codes that “{table}” declares as missing were read as empty, in: {fields}.</source>
<translation>Les codes que « {table} » déclare manquants ont été lus comme vides, dans : {fields}.</translation>
</message>
<message>
<source>“{file}” was read with the dictionary “{other}”.</source>
<translation>« {file} » a été lu avec le dictionnaire « {other} ».</translation>
</message>
<message>
<source>Each row of record {record} also has the fields of these records of its case: {records}.</source>
<translation>Chaque ligne de l'enregistrement {record} a aussi les champs de ces enregistrements de son cas : {records}.</translation>
</message>
<message>
<source>“{file}” has no record “{record}”. Choose one of: {records}.</source>
<translation>« {file} » n'a pas d'enregistrement « {record} ». Choisissez parmi : {records}.</translation>
</message>
<message>
<source>Record {record} of “{file}” was read. Name another when importing it: {records}.</source>
<translation>L'enregistrement {record} de « {file} » a été lu. Vous pouvez en indiquer un autre à l'importation : {records}.</translation>
</message>
<message>
<source>Record {record} of “{file}” was read. Name another as “part” in read_table: {records}.</source>
<translation>L'enregistrement {record} de « {file} » a été lu. Vous pouvez en indiquer un autre comme « part » dans read_table : {records}.</translation>
</message>
<message>
<source>“{file}” has two cases with the id {id}. Give each case an id of its own.</source>
<translation>« {file} » a deux cas portant l'identifiant {id}. Donnez à chaque cas son propre identifiant.</translation>
</message>
<message>
<source>line {line}</source>
<translation>ligne {line}</translation>
</message>
<message>
<source>“{file}” does not match the dictionary “{other}”, at {place}: {text}. Check that it is complete, and use the dictionary that it was written with.</source>
<translation>« {file} » ne correspond pas au dictionnaire « {other} » ({place}) : {text}. Vérifiez qu'il est complet, et utilisez le dictionnaire avec lequel il a été écrit.</translation>
</message>
<message>
<source>Fields of “{table}” that hold memos, times or binary data were left out.</source>
<translation>Les champs de « {table} » qui contiennent des mémos, des heures ou des données binaires ont été exclus.</translation>
</message>
<message>
<source>Rows that “{table}” marks as deleted were left out.</source>
<translation>Les lignes que « {table} » marque comme supprimées ont été exclues.</translation>
</message>
<message>
<source>Titles and units above the rows of “{table}” were skipped ({count}): {rows}.</source>
<translation>Les titres et unités au-dessus des lignes de « {table} » ont été ignorés ({count}) : {rows}.</translation>
</message>
<message>
<source>The header of “{table}” has {count} rows, which were joined into the names: {fields}.</source>
<translation>L'en-tête de « {table} » a {count} lignes, qui ont été réunies pour former les noms : {fields}.</translation>
</message>
<message>
<source>The first row of “{table}” was read as the names of its fields, but looks like data: {fields}. If it is data, add a row of names above it.</source>
<translation>La première ligne de « {table} » a été prise pour les noms de ses champs, mais ressemble à des données : {fields}. Si ce sont des données, ajoutez une ligne de noms au-dessus.</translation>
</message>
<message>
<source>Columns of “{table}” that have no name are called: {fields}.</source>
<translation>Les colonnes sans nom de « {table} » sont appelées : {fields}.</translation>
</message>
<message>
<source>Field “{field}” of “{table}” is filled in only at the start of each group of rows, as merged cells are. Its blank cells were given the value above them. If they mean missing, write NA in them.</source>
<translation>Le champ « {field} » de « {table} » n'est rempli qu'au début de chaque groupe de lignes, comme le sont des cellules fusionnées. Ses cellules vides ont reçu la valeur située au-dessus. Si elles signifient manquant, écrivez-y NA.</translation>
</message>
<message>
<source>Line {line} of “{file}” is longer than the limit of {limit} MB. Check that it is a table.</source>
<translation>La ligne {line} de « {file} » dépasse la limite de {limit} Mo. Vérifiez qu'il s'agit d'une table.</translation>
</message>
<message>
<source>The encoding “{encoding}” can't be used. Try a name such as windows-1251, or leave it empty.</source>
<translation>L'encodage « {encoding} » est inutilisable. Essayez un nom comme windows-1251, ou laissez-le vide.</translation>
</message>
<message>
<source>“{table}” was read as {encoding}.</source>
<translation>« {table} » a été lu en {encoding}.</translation>
</message>
<message>
<source>Some letters of “{table}” are not in the encoding {encoding}, and were lost. Try another.</source>
<translation>Certaines lettres de « {table} » n'existent pas dans l'encodage {encoding} et ont été perdues. Essayez-en un autre.</translation>
</message>
<message>
<source>“{table}” does not state its encoding. Windows-1252 was assumed, but its words look wrong.</source>
<translation>« {table} » ne déclare pas son encodage. Windows-1252 a été supposé, mais ses mots semblent incorrects.</translation>
</message>
<message>
<source>Import it with its own encoding, such as windows-1251 for Cyrillic.</source>
<translation>Importez-le avec son propre encodage, par exemple windows-1251 pour le cyrillique.</translation>
</message>
<message>
<source>Give its own, such as encoding="windows-1251" for Cyrillic.</source>
<translation>Indiquez le sien, par exemple encoding="windows-1251" pour le cyrillique.</translation>
</message>
<message>
<source>“{table}” is not UTF-8, and was read as Windows-1252. If names look wrong, save it as UTF-8.</source>
<translation>« {table} » n'est pas en UTF-8, et a été lu en Windows-1252. Si des noms s'affichent mal, enregistrez-le en UTF-8.</translation>
</message>
<message>
<source>Footnote marks were removed from field “{field}” of “{table}”: {cells}. Read the footnotes.</source>
<translation>Des appels de note ont été retirés du champ « {field} » de « {table} » : {cells}. Lisez les notes.</translation>
</message>
<message>
<source>“{file}” starts with numbers, not with the names of its fields. Add a row of names above them.</source>
<translation>« {file} » commence par des nombres, et non par les noms de ses champs. Ajoutez une ligne de noms au-dessus.</translation>
</message>
<message>
<source>“{field}” differs from another field only in case, and became “{name}”.</source>
<translation>« {field} » ne diffère d'un autre champ que par la casse, et est devenu « {name} ».</translation>
</message>
<message>
<source>“{table}” would give {count} fields, and a layer can have {limit}. List the fields to keep, from: {fields}.</source>
<translation>« {table} » donnerait {count} champs, alors qu'une couche peut en avoir {limit}. Listez les champs à conserver, parmi : {fields}.</translation>
</message>
<message>
<source>“{file}” holds no table. Download or save it again.</source>
<translation>« {file} » ne contient aucune table. Téléchargez-le ou enregistrez-le de nouveau.</translation>
</message>
<message>
<source>“{file}” holds {size} MB, and the limit is {limit} MB. Save only the rows and fields you need.</source>
<translation>« {file} » contient {size} Mo, alors que la limite est de {limit} Mo. N'enregistrez que les lignes et les champs nécessaires.</translation>
</message>
<message>
<source>“{file}” has {count} fields, and the limit is {limit}. Save only the fields you need.</source>
<translation>« {file} » a {count} champs, alors que la limite est de {limit}. N'enregistrez que les champs nécessaires.</translation>
</message>
<message>
<source>“{file}”: {rows} rows of {fields} fields are more than the {limit} values that can be held at once. Choose fewer fields.</source>
<translation>« {file} » : {rows} lignes de {fields} champs dépassent les {limit} valeurs qui peuvent être chargées à la fois. Choisissez moins de champs.</translation>
</message>
<message>
<source>There is no file {path}. Check its path.</source>
<translation>Le fichier {path} n'existe pas. Vérifiez son chemin.</translation>
</message>
<message>
<source>“{file}” is not a {suffix} file, despite its name. Download it again, or correct its extension.</source>
<translation>« {file} » n'est pas un fichier {suffix}, malgré son nom. Téléchargez-le de nouveau, ou corrigez son extension.</translation>
</message>
<message>
<source>“{file}” is a CSPro dictionary, which holds no rows. Choose the data file (.dat) beside it.</source>
<translation>« {file} » est un dictionnaire CSPro, qui ne contient aucune ligne. Choisissez le fichier de données (.dat) qui l'accompagne.</translation>
</message>
<message>
<source>“{file}” is empty. Download or save it again.</source>
<translation>« {file} » est vide. Téléchargez-le ou enregistrez-le de nouveau.</translation>
</message>
<message>
<source>“{table}” is not in the encoding that it states. Check its accents.</source>
<translation>« {table} » n'est pas dans l'encodage qu'il déclare. Vérifiez ses accents.</translation>
</message>
<message>
<source>“{file}” is {kind}. Save the table as .csv, .xlsx, .dta, .sav or .parquet.</source>
<translation>« {file} » est {kind}. Enregistrez la table en .csv, .xlsx, .dta, .sav ou .parquet.</translation>
</message>
<message>
<source>“{file}” is an R data file. Open it in R, and export the table with write.csv(table, "table.csv", row.names = FALSE), or with haven::write_dta to keep its labels.</source>
<translation>« {file} » est un fichier de données R. Ouvrez-le dans R, et exportez la table avec write.csv(table, "table.csv", row.names = FALSE), ou avec haven::write_dta pour garder ses libellés.</translation>
</message>
<message>
<source>“{file}” is a CSPro database. In CSPro, use Export Data to save it for Stata or SPSS.</source>
<translation>« {file} » est une base de données CSPro. Dans CSPro, utilisez Export Data pour l'enregistrer au format Stata ou SPSS.</translation>
</message>
<message>
<source>a PDF document</source>
<translation>un document PDF</translation>
</message>
<message>
<source>a GeoPackage or another database</source>
<translation>un GeoPackage ou une autre base de données</translation>
</message>
<message>
<source>an Access database</source>
<translation>une base de données Access</translation>
</message>
<message>
<source>a shapefile, whose table is in the .dbf file beside it</source>
<translation>un shapefile, dont la table est dans le fichier .dbf qui l'accompagne</translation>
</message>
<message>
<source>an image</source>
<translation>une image</translation>
</message>
<message>
<source>a gzip archive</source>
<translation>une archive gzip</translation>
</message>
<message>
<source>a RAR archive</source>
<translation>une archive RAR</translation>
</message>
<message>
<source>a 7-Zip archive</source>
<translation>une archive 7-Zip</translation>
</message>
<message>
<source>an xz, bzip2 or Zstandard archive</source>
<translation>une archive xz, bzip2 ou Zstandard</translation>
</message>
<message>
<source>a SAS CPORT file</source>
<translation>un fichier SAS CPORT</translation>
</message>
<message>
<source>a web page</source>
<translation>une page web</translation>
</message>
<message>
<source>an XML document</source>
<translation>un document XML</translation>
</message>
<message>
<source>a JSON document</source>
<translation>un document JSON</translation>
</message>
<message>
<source>a tar archive</source>
<translation>une archive tar</translation>
</message>
<message>
<source>“{file}” is not a table in a known format. Save it as .csv, .xlsx, .dta, .sav or .parquet.</source>
<translation>« {file} » n'est pas une table dans un format connu. Enregistrez-le en .csv, .xlsx, .dta, .sav ou .parquet.</translation>
</message>
<message>
<source>“{file}” seems to be fixed-width text: nothing separates its fields. If it comes from CSPro, put its dictionary (.dcf) beside it, under the same name. Otherwise export it as CSV, Stata or SPSS.</source>
<translation>« {file} » semble être un texte à largeur fixe : rien ne sépare ses champs. S'il vient de CSPro, placez son dictionnaire (.dcf) à côté, sous le même nom. Sinon, exportez-le au format CSV, Stata ou SPSS.</translation>
</message>
<message>
<source>{count} rows of “{table}” end early, and their last fields were read as empty: lines {lines}.</source>
<translation>{count} lignes de « {table} » sont incomplètes, et leurs derniers champs ont été lus comme vides : lignes {lines}.</translation>
</message>
<message>
<source>“{table}” ends in the middle of a row, so it seems incomplete. Save it again.</source>
<translation>« {table} » se termine au milieu d'une ligne, et semble donc incomplet. Enregistrez-le de nouveau.</translation>
</message>
<message>
<source>A row below the data of “{table}” was left out as a total or a footnote: {row}.</source>
<translation>Une ligne sous les données de « {table} » a été exclue, comme total ou note de bas de tableau : {row}.</translation>
</message>
<message>
<source>Line {line} of “{table}” has {count} values, but the header has {width} names: {row}. Put quotes around values that hold the separator “{separator}”, or name every field.</source>
<translation>La ligne {line} de « {table} » a {count} valeurs, mais l'en-tête a {width} noms : {row}. Mettez entre guillemets les valeurs qui contiennent le séparateur « {separator} », ou nommez chaque champ.</translation>
</message>
<message>
<source>A row of “{table}” at or after line {line} has no end: a quote is never closed, the file is incomplete, or the row is longer than the limit of {limit} MB. Correct that row, or save the file again.</source>
<translation>Une ligne de « {table} », à la ligne {line} ou après, n'a pas de fin : un guillemet n'est jamais refermé, le fichier est incomplet, ou la ligne dépasse la limite de {limit} Mo. Corrigez cette ligne, ou enregistrez de nouveau le fichier.</translation>
</message>
<message>
<source>“{table}” has numbers with decimal commas or thousands marks, and they were read as such.</source>
<translation>« {table} » contient des nombres avec virgule décimale ou séparateur de milliers, qui ont été lus comme tels.</translation>
</message>
<message>
<source>only some values have a percent sign. Write them all in the same way.</source>
<translation>seules certaines valeurs ont un signe de pourcentage. Écrivez-les toutes de la même façon.</translation>
</message>
<message>
<source>earlier rows have the decimal mark “{mark}”, but these do not: {values}. Write them all in the same way.</source>
<translation>les lignes précédentes ont le séparateur décimal « {mark} », mais pas celles-ci : {values}. Écrivez-les toutes de la même façon.</translation>
</message>
<message>
<source>values such as {value} were read as thousands, since other fields have the decimal mark “{mark}”.</source>
<translation>les valeurs comme {value} ont été lues comme des milliers, car d'autres champs ont le séparateur décimal « {mark} ».</translation>
</message>
<message>
<source>the point in values such as {value} was read as a decimal point. If it marks thousands, remove it.</source>
<translation>le point dans les valeurs comme {value} a été lu comme séparateur décimal. S'il sépare les milliers, supprimez-le.</translation>
</message>
<message>
<source>“{file}” has Stata's format {version}, which is not known here. Save it with “saveold”.</source>
<translation>« {file} » est au format Stata {version}, qui n'est pas reconnu ici. Enregistrez-le avec « saveold ».</translation>
</message>
<message>
<source>“{file}” holds no Stata, SPSS, Excel, CSV or Parquet file, only: {members}. {mend}</source>
<translation>« {file} » ne contient aucun fichier Stata, SPSS, Excel, CSV ou Parquet, mais seulement : {members}. {mend}</translation>
</message>
<message>
<source>From DHS, download the Stata or SPSS version.</source>
<translation>Sur le site des EDS (DHS), téléchargez la version Stata ou SPSS.</translation>
</message>
<message>
<source>“{file}” holds these tables: {members}. Unzip it and choose one, or name one when importing it.</source>
<translation>« {file} » contient ces tables : {members}. Décompressez-le et choisissez-en une, ou indiquez-en une à l'importation.</translation>
</message>
<message>
<source>“{file}” holds these tables: {members}. Unzip it, or name one as “part” in read_table.</source>
<translation>« {file} » contient ces tables : {members}. Décompressez-le, ou indiquez-en une comme « part » dans read_table.</translation>
</message>
<message>
<source>“{file}” is locked with a password. Unzip it first.</source>
<translation>« {file} » est protégé par un mot de passe. Décompressez-le d'abord.</translation>
</message>
<message>
<source>“{member}” was read from “{file}”.</source>
<translation>« {member} » a été lu dans « {file} ».</translation>
</message>
<message>
<source>“{file}” is incomplete or damaged. Download or save it again.</source>
<translation>« {file} » est incomplet ou endommagé. Téléchargez-le ou enregistrez-le de nouveau.</translation>
</message>
<message>
<source>Reading “{file}” needs the package {package}. Save the table as Stata or CSV, or install it.</source>
<translation>La lecture de « {file} » nécessite le paquet {package}. Enregistrez la table au format Stata ou CSV, ou installez-le.</translation>
</message>
<message>
<source>Cells of “{table}” that are merged down several rows give their value to each, in: {fields}.</source>
<translation>Les cellules de « {table} » fusionnées sur plusieurs lignes donnent leur valeur à chacune, dans : {fields}.</translation>
</message>
<message>
<source>a binary Excel workbook</source>
<translation>un classeur Excel binaire</translation>
</message>
<message>
<source>“{file}” has no sheet “{sheet}”. Choose one of: {sheets}.</source>
<translation>« {file} » n'a pas de feuille « {sheet} ». Choisissez parmi : {sheets}.</translation>
</message>
<message>
<source>Sheet “{sheet}” of “{file}” was read. Its sheets are: {sheets}.</source>
<translation>La feuille « {sheet} » de « {file} » a été lue. Ses feuilles sont : {sheets}.</translation>
</message>
<message>
<source>a password-protected workbook, or another Office document</source>
<translation>un classeur protégé par mot de passe, ou un autre document Office</translation>
</message>
<message>
<source>a password-protected workbook, or one of Excel 95</source>
<translation>un classeur protégé par mot de passe, ou un classeur Excel 95</translation>
</message>
<message>
<source>Several areas have this name: {areas}. Give the parents, or choose one.</source>
<translation>Plusieurs zones portent ce nom : {areas}. Indiquez les zones parentes, ou choisissez-en une.</translation>
</message>
<message>
<source>Several areas have this name, and its parent is not known for sure.</source>
<translation>Plusieurs zones portent ce nom, et sa zone parente n'est pas connue avec certitude.</translation>
</message>
<message>
<source>The names refer to different kinds of area.</source>
<translation>Les noms désignent des types de zone différents.</translation>
</message>
<message>
<source>The name matches, but not the parent: {areas}.</source>
<translation>Le nom correspond, mais pas la zone parente : {areas}.</translation>
</message>
<message>
<source>No area has a name like this.</source>
<translation>Aucune zone n'a un nom semblable.</translation>
</message>
<message>
<source>The closest names: {areas}.</source>
<translation>Les noms les plus proches : {areas}.</translation>
</message>
<message>
<source>The table has this name under several parents.</source>
<translation>La table contient ce nom sous plusieurs zones parentes.</translation>
</message>
<message>
<source>The table also has {names} for this area.</source>
<translation>La table contient aussi {names} pour cette zone.</translation>
</message>
<message>
<source>A town and the district of the same name can be different areas.</source>
<translation>Une ville et le district du même nom peuvent être des zones différentes.</translation>
</message>
<message>
<source>Covariate “{name}” has values ({values}) far from all its others, which distorts the estimates. They are in: {areas}. If that is a code for “missing”, fill in the true value. If it is real, use its logarithm.</source>
<translation>La covariable « {name} » a des valeurs ({values}) très éloignées de toutes les autres, ce qui fausse les estimations. Elles se trouvent dans : {areas}. S'il s'agit d'un code pour « manquant », saisissez la vraie valeur. Si elles sont réelles, utilisez le logarithme.</translation>
</message>
<message>
<source>{count} rows have values ({values}) far from the survey's usual ones, which distorts the estimates. If that is a code for “missing”, empty it. If it is real, use its logarithm.</source>
<translation>{count} lignes ont des valeurs ({values}) très éloignées des valeurs habituelles de l'enquête, ce qui fausse les estimations. S'il s'agit d'un code pour « manquant », videz-le. Si elles sont réelles, utilisez le logarithme.</translation>
</message>
<message>
<source>names such as {name} were read as a parent and a name.</source>
<translation>les noms comme {name} ont été lus comme une zone parente et un nom.</translation>
</message>
<message>
<source>The name is empty.</source>
<translation>Le nom est vide.</translation>
</message>
<message>
<source>no name is similar to these ids. If they are codes, also choose the field with the areas' names.</source>
<translation>aucun nom ne ressemble à ces identifiants. Si ce sont des codes, choisissez aussi le champ des noms de zones.</translation>
</message>
<message>
<source>no name is similar to these ids. If they are codes, also give “area_name”.</source>
<translation>aucun nom ne ressemble à ces identifiants. Si ce sont des codes, fournissez aussi « area_name ».</translation>
</message>
<message>
<source>{name} is paired with two areas. Keep one of its rows.</source>
<translation>{name} est apparié à deux zones. Ne gardez qu'une de ses lignes.</translation>
</message>
<message>
<source>These get no area, since their area_id is empty in the checked pairs ({count}): {names}.</source>
<translation>Ces noms ne reçoivent aucune zone, car leur area_id est vide dans les paires vérifiées ({count}) : {names}.</translation>
</message>
<message>
<source>Its area_id is empty in the checked pairs.</source>
<translation>Son area_id est vide dans les paires vérifiées.</translation>
</message>
<message>
<source>{count} of {total} names were matched.</source>
<translation>{count} noms sur {total} ont été appariés.</translation>
</message>
<message>
<source>Matched by ignoring a word such as “District” ({count}): {pairs}.</source>
<translation>Appariés en ignorant un mot comme « District » ({count}) : {pairs}.</translation>
</message>
<message>
<source>Matched although one letter differs ({count}): {pairs}. Check them.</source>
<translation>Appariés malgré une lettre différente ({count}) : {pairs}. Vérifiez-les.</translation>
</message>
<message>
<source>Doubtful, and not applied ({count}): {pairs}. Fill in area_id in the table of names to review, then run again with it as the checked pairs.</source>
<translation>Douteux, et non appliqués ({count}) : {pairs}. Remplissez area_id dans la table des noms à revoir, puis relancez l'outil avec celle-ci comme paires vérifiées.</translation>
</message>
<message>
<source>Doubtful, and not applied ({count}): {pairs}. Get them with review=True, fill in area_id, and pass that frame as “pairs”.</source>
<translation>Paires douteuses, non appliquées ({count}) : {pairs}. Obtenez-les avec review=True, remplissez area_id, et passez cette table comme « pairs ».</translation>
</message>
<message>
<source>Not similar to any area's name ({count}): {pairs}.</source>
<translation>Sans ressemblance avec aucun nom de zone ({count}) : {pairs}.</translation>
</message>
<message>
<source>{count} rows have no name, and get no area.</source>
<translation>{count} lignes n'ont pas de nom, et ne reçoivent pas de zone.</translation>
</message>
<message>
<source>Areas that no name matched ({count}): {areas}.</source>
<translation>Zones auxquelles aucun nom ne correspond ({count}) : {areas}.</translation>
</message>
<message>
<source>model only: no sample</source>
<translation>modèle seul : pas d'échantillon</translation>
</message>
<message>
<source>model only: no usable variance</source>
<translation>modèle seul : pas de variance utilisable</translation>
</message>
<message>
<source>model only: no estimate by group</source>
<translation>modèle seul : pas d'estimation par groupe</translation>
</message>
<message>
<source>model only: no sample in {parent}</source>
<translation>modèle seul : pas d'échantillon dans {parent}</translation>
</message>
<message>
<source>model only: the data on {parent} were not used</source>
<translation>modèle seul : les données de {parent} n'ont pas été utilisées</translation>
</message>
<message>
<source>counted in full: no sampling error</source>
<translation>dénombrement exhaustif : pas d'erreur d'échantillonnage</translation>
</message>
<message>
<source>one cluster: error not measured</source>
<translation>une seule grappe : erreur non mesurée</translation>
</message>
<message>
<source>no spread between clusters: error not measured</source>
<translation>pas de dispersion entre grappes : erreur non mesurée</translation>
</message>
<message>
<source>too few clusters: error not measured</source>
<translation>trop peu de grappes : erreur non mesurée</translation>
</message>
<message>
<source>few clusters: the error is itself uncertain, so the limits may be too narrow</source>
<translation>peu de grappes : l'erreur est elle-même incertaine, donc l'intervalle peut être trop étroit</translation>
</message>
<message>
<source>{count} replicates give it no weight, so the error is too small</source>
<translation>{count} réplications ne lui laissent aucun poids : l'erreur est sous-estimée</translation>
</message>
<message>
<source>too few cases beyond the quantile: error not measured</source>
<translation>trop peu de cas au-delà du quantile : erreur non mesurée</translation>
</message>
<message>
<source>many cases share the quantile's value: error not measured</source>
<translation>beaucoup de cas ont la valeur du quantile : erreur non mesurée</translation>
</message>
<message>
<source>phantom clusters in fixed_est and fixed_se</source>
<translation>grappes fictives dans fixed_est et fixed_se</translation>
</message>
<message>
<source>fixed_se raised to its minimum</source>
<translation>fixed_se relevée à son minimum</translation>
</message>
<message>
<source>fixed_se is implausibly small</source>
<translation>fixed_se est trop faible pour être plausible</translation>
</message>
<message>
<source>no degrees of freedom for t limits</source>
<translation>aucun degré de liberté pour les bornes de Student</translation>
</message>
<message>
<source>direct variance repaired</source>
<translation>variance directe corrigée</translation>
</message>
<message>
<source>effective size taken from the other areas</source>
<translation>taille effective reprise des autres zones</translation>
</message>
<message>
<source>counted as {share:.0%} of {size:.0f} cases</source>
<translation>comptée comme {share:.0%} de {size:.0f} cas</translation>
</message>
<message>
<source>counted as {share:.0%} of {size:.0f} cases, the median of the other rows</source>
<translation>comptée comme {share:.0%} de {size:.0f} cas, la médiane des autres lignes</translation>
</message>
<message>
<source>the fit did not converge</source>
<translation>l'ajustement n'a pas convergé</translation>
</message>
<message>
<source>no variance between areas: error likely too small</source>
<translation>pas de variance entre zones : erreur sans doute trop faible</translation>
</message>
<message>
<source>limits too narrow: few clusters</source>
<translation>limites trop étroites : peu de grappes</translation>
</message>
<message>
<source>covariates outside the sampled areas' range</source>
<translation>covariables hors de la plage des zones échantillonnées</translation>
</message>
<message>
<source>biased against the survey: se omits the bias</source>
<translation>biais par rapport à l'enquête : se n'en tient pas compte</translation>
</message>
<message>
<source>se omits the bias</source>
<translation>se omet le biais</translation>
</message>
<message>
<source>outside 0 to 1</source>
<translation>hors de l'intervalle de 0 à 1</translation>
</message>
<message>
<source>cut off at 0 or 1</source>
<translation>tronquée à 0 ou à 1</translation>
</message>
<message>
<source>mean outside the survey's range</source>
<translation>moyenne hors de la plage de l'enquête</translation>
</message>
<message>
<source>not defined: too few rows, or incomes that are not positive</source>
<translation>non défini : trop peu de lignes, ou revenus négatifs ou nuls</translation>
</message>
<message>
<source>no census rows</source>
<translation>aucune ligne de recensement</translation>
</message>
<message>
<source>some areas have no census rows</source>
<translation>certaines zones n'ont aucune ligne de recensement</translation>
</message>
<message>
<source>{percent:.2g}% of the census left out for empty values</source>
<translation>{percent:.2g} % du recensement exclu pour valeurs vides</translation>
</message>
<message>
<source>disaggregated from {parent}</source>
<translation>désagrégée à partir de {parent}</translation>
</message>
<message>
<source>disaggregated from {parent}, so do not rank its areas</source>
<translation>désagrégée à partir de {parent} : ne classez donc pas ses zones</translation>
</message>
<message>
<source>no cluster placed here; uses the clusters of {parent} that have no area</source>
<translation>aucune grappe placée ici ; utilise les grappes sans zone de {parent}</translation>
</message>
<message>
<source>no cluster placed here</source>
<translation>aucune grappe placée ici</translation>
</message>
<message>
<source>covariates add nothing inside parents, so do not rank a parent's areas</source>
<translation>les covariables n'apportent rien au sein des zones parentes : ne classez pas les zones d'une même zone parente</translation>
</message>
<message>
<source>the mix of groups explains {share:.0%} of the variation inside parents</source>
<translation>la composition par groupe explique {share:.0%} de la variation au sein des zones parentes</translation>
</message>
<message>
<source>covariates explain {share:.0%} of the variation inside parents</source>
<translation>les covariables expliquent {share:.0%} de la variation au sein des zones parentes</translation>
</message>
<message>
<source>at the survey's mix of predictors</source>
<translation>avec la composition des prédicteurs dans l'enquête</translation>
</message>
<message>
<source>no survey row with all covariates</source>
<translation>aucune ligne d'enquête avec toutes les covariables</translation>
</message>
<message>
<source>rasters far outside the clusters' range</source>
<translation>rasters nettement hors de la plage de valeurs des grappes</translation>
</message>
<message>
<source>rasters cover {share:.0%} of the people</source>
<translation>les rasters couvrent {share:.0%} de la population</translation>
</message>
<message>
<source>no populated pixel with all covariates</source>
<translation>aucun pixel habité avec toutes les covariables</translation>
</message>
<message>
<source>no polygon</source>
<translation>pas de polygone</translation>
</message>
<message>
<source>outside the population raster</source>
<translation>hors du raster de population</translation>
</message>
<message>
<source>the population raster reaches {percent}% of the area</source>
<translation>le raster de population couvre {percent} % de la zone</translation>
</message>
<message>
<source>covers only part of a source area</source>
<translation>ne couvre qu'une partie d'une zone source</translation>
</message>
<message>
<source>nothing to average</source>
<translation>rien à agréger</translation>
</message>
<message>
<source>areas without a sample left out: {count}</source>
<translation>zones sans échantillon exclues : {count}</translation>
</message>
<message>
<source>not benchmarked</source>
<translation>non calée</translation>
</message>
<message>
<source>no target of its own</source>
<translation>sans cible propre</translation>
</message>
<message>
<source>projected beyond the times with data</source>
<translation>projection hors des périodes observées</translation>
</message>
<message>
<source>between rounds: no data at this time</source>
<translation>entre deux vagues : pas de données à cette période</translation>
</message>
<message>
<source>in {time}: {note}</source>
<translation>en {time} : {note}</translation>
</message>
<message>
<source>no clear change: the limits include 0</source>
<translation>pas d'évolution nette : l'intervalle contient 0</translation>
</message>
<message>
<source>no events: error not measured</source>
<translation>aucun événement : erreur non mesurée</translation>
</message>
<message>
<source>a band has no estimate</source>
<translation>une tranche n'a pas d'estimation</translation>
</message>
<message>
<source>repaired error used</source>
<translation>erreur corrigée utilisée</translation>
</message>
<message>
<source>no ratio: a value may be 0 or negative</source>
<translation>pas de ratio : une valeur peut être nulle ou négative</translation>
</message>
<message>
<source>first: {note}</source>
<translation>premier : {note}</translation>
</message>
<message>
<source>second: {note}</source>
<translation>second : {note}</translation>
</message>
<message>
<source>fewer than {count} respondents: their figures are withheld</source>
<translation>moins de {count} personnes enquêtées : leurs chiffres sont omis</translation>
</message>
<message>
<source>If they are codes, empty those cells. If they are real, set {confirmed}.</source>
<translation>Si ce sont des codes, videz ces cellules. Si ce sont de vraies valeurs, activez {confirmed}.</translation>
</message>
<message>
<source>“{table}” has no rows. Check its filter or selection.</source>
<translation>« {table} » n'a aucune ligne. Vérifiez son filtre ou sa sélection.</translation>
</message>
<message>
<source>Field “{field}” of “{table}”: {text}</source>
<translation>Champ « {field} » de « {table} » : {text}</translation>
</message>
<message>
<source>{count} ids were matched to “{areas}” by ignoring leading zeros, case or spacing: {pairs}.</source>
<translation>{count} identifiants ont été appariés à « {areas} » en ignorant les zéros initiaux, la casse ou les espaces : {pairs}.</translation>
</message>
<message>
<source>groups that differ only in case, spacing or leading zeros were taken as one: {pairs}.</source>
<translation>des groupes qui ne diffèrent que par la casse, les espaces ou les zéros initiaux ont été réunis : {pairs}.</translation>
</message>
<message>
<source>it holds no numbers, only {values}. Choose another field, or recode this one.</source>
<translation>il ne contient aucun nombre, seulement {values}. Choisissez un autre champ, ou recodez celui-ci.</translation>
</message>
<message>
<source>these values can't be read as numbers like the rest: {values}. Correct them or empty them.</source>
<translation>ces valeurs ne peuvent pas être lues comme des nombres, contrairement aux autres : {values}. Corrigez-les ou videz-les.</translation>
</message>
<message>
<source>the comma in {values} could mark decimals or thousands. Save the numbers with a decimal point and no thousands separator.</source>
<translation>la virgule dans {values} peut séparer les décimales ou les milliers. Enregistrez les nombres avec un point décimal et sans séparateur de milliers.</translation>
</message>
<message>
<source>values with a percent sign were divided by 100.</source>
<translation>les valeurs avec un signe de pourcentage ont été divisées par 100.</translation>
</message>
<message>
<source>the footnote marks in {values} were ignored. Read the footnotes.</source>
<translation>les appels de note dans {values} ont été ignorés. Lisez les notes.</translation>
</message>
<message>
<source>the word “none” was read as empty. If it means zero, replace it with 0.</source>
<translation>le mot « none » a été lu comme vide. S'il signifie zéro, remplacez-le par 0.</translation>
</message>
<message>
<source>negative values in {count} rows: {values}. Correct them, or empty them if they mean missing.</source>
<translation>valeurs négatives dans {count} lignes : {values}. Corrigez-les, ou videz-les s'il s'agit de valeurs manquantes.</translation>
</message>
<message>
<source>shares must lie between 0 and 1, but {values} look like percentages. Divide them by 100.</source>
<translation>les proportions doivent être entre 0 et 1, or {values} ressemblent à des pourcentages. Divisez-les par 100.</translation>
</message>
<message>
<source>shares must lie between 0 and 1, and these do not: {values}. Correct them or empty them.</source>
<translation>les proportions doivent être entre 0 et 1, et celles-ci ne le sont pas : {values}. Corrigez-les ou videz-les.</translation>
</message>
<message>
<source>it holds {values}, but must say urban or rural: as 1/0, U/R, urban/rural, or 1/2 as in DHS.</source>
<translation>il contient {values}, mais doit indiquer urbain ou rural : par 1/0, U/R, urban/rural, ou 1/2 comme dans les EDS.</translation>
</message>
<message>
<source>“{table}” has no field “{field}”. Choose one of its fields: {fields}.</source>
<translation>« {table} » n'a pas de champ « {field} ». Choisissez l'un de ses champs : {fields}.</translation>
</message>
<message>
<source>it has several values at one time in these areas: {areas}. Give one for each area and time.</source>
<translation>il a plusieurs valeurs pour une même période dans ces zones : {areas}. Indiquez-en une par zone et par période.</translation>
</message>
<message>
<source>it has no value for these areas: {areas}. Give them rows too, even without an estimate.</source>
<translation>il n'a pas de valeur pour ces zones : {areas}. Donnez-leur aussi des lignes, même sans estimation.</translation>
</message>
<message>
<source>{count} values are missing, at {times}. The covariate is assumed to change evenly between an area's known values, and to stay the same before and after them. The limits do not allow for errors in that.</source>
<translation>il manque {count} valeurs, pour {times}. La covariable est supposée évoluer régulièrement entre les valeurs connues d'une zone, et rester constante avant et après. Les bornes ne tiennent pas compte des erreurs qui en résultent.</translation>
</message>
<message>
<source>it holds {count} different times, and the limit is {limit}. Use the year of each survey.</source>
<translation>il contient {count} périodes différentes, et la limite est de {limit}. Utilisez l'année de chaque enquête.</translation>
</message>
<message>
<source>it holds one time only, {time}. Add the other rounds, or leave {parameter} empty.</source>
<translation>il ne contient qu'une période, {time}. Ajoutez les autres vagues, ou laissez {parameter} vide.</translation>
</message>
<message>
<source>these are not times: {values}. Use numbers such as 2015, spans such as 2015-16, or dates such as 2015-06-30.</source>
<translation>ces valeurs ne sont pas des périodes : {values}. Utilisez des nombres comme 2015, des plages comme 2015-16, ou des dates comme 2015-06-30.</translation>
</message>
<message>
<source>it holds years, but also {values}. Write every year in full, and remove rows of unknown time.</source>
<translation>il contient des années, mais aussi {values}. Écrivez chaque année en entier, et retirez les lignes de période inconnue.</translation>
</message>
<message>
<source>each span of years was read as its midpoint: {pairs}.</source>
<translation>chaque plage d'années a été ramenée à son milieu : {pairs}.</translation>
</message>
<message>
<source>dates were read as years with decimals: {pairs}.</source>
<translation>les dates ont été lues comme des années décimales : {pairs}.</translation>
</message>
<message>
<source>{parameter} can't be {value}. Give a time, such as 2015.</source>
<translation>{parameter} ne peut pas valoir {value}. Indiquez une période, comme 2015.</translation>
</message>
<message>
<source>{parameter} can't be {value}. Choose one of the fit's times: {times}.</source>
<translation>{parameter} ne peut pas valoir {value}. Choisissez l'une des périodes de l'ajustement : {times}.</translation>
</message>
<message>
<source>it looks like a time ({values}), but was chosen as a group, so “all groups together” averages over it. If it identifies surveys or periods, choose it as {parameter} instead.</source>
<translation>il ressemble à une période ({values}), mais a été choisi comme groupe : « tous groupes confondus » en fait donc la moyenne. S'il distingue des enquêtes ou des périodes, choisissez-le plutôt comme {parameter}.</translation>
</message>
<message>
<source>“{table}” has a field “time”, whose periods were pooled. To keep them separate, choose it as {time}.</source>
<translation>« {table} » a un champ « time », dont les périodes ont été regroupées. Pour les distinguer, choisissez-le comme {time}.</translation>
</message>
<message>
<source>{values} could be months or spans of years. Write 2001-03-15 for a date, or 2001-2003 for years.</source>
<translation>{values} : il peut s'agir de mois ou de plages d'années. Écrivez 2001-03-15 pour une date, ou 2001-2003 pour des années.</translation>
</message>
<message>
<source>“{item}” can't be read as a value. Put semicolons between values, as in 8;9, and two points in a range, as in 96..99. Write decimals with a point.</source>
<translation>« {item} » ne peut pas être lu comme une valeur. Séparez les valeurs par des points-virgules, comme dans 8;9, et écrivez une plage avec deux points à la suite, comme dans 96..99. Écrivez les décimales avec un point.</translation>
</message>
<message>
<source>it has {count} different values, and there are {areas} areas. Choose the field that names them.</source>
<translation>il a {count} valeurs différentes, et il y a {areas} zones. Choisissez le champ qui les désigne.</translation>
</message>
<message>
<source>none of its values ({values}) is an area's id or name ({areas}). Choose other fields.</source>
<translation>aucune de ses valeurs ({values}) n'est l'identifiant ou le nom d'une zone ({areas}). Choisissez d'autres champs.</translation>
</message>
<message>
<source>2. The areas</source>
<translation>2. Les zones</translation>
</message>
<message>
<source>Check what is proposed. Covariates help most where the sample is small.</source>
<translation>Vérifiez les propositions. Les covariables aident surtout là où l'échantillon est petit.</translation>
</message>
<message>
<source>Areas to estimate</source>
<translation>Zones à estimer</translation>
</message>
<message>
<source>Urban share</source>
<translation>Part urbaine</translation>
</message>
<message>
<source>Survey's urban field</source>
<translation>Champ urbain/rural de l'enquête</translation>
</message>
<message>
<source>Choose the area id: a code or name that no two areas share.</source>
<translation>Choisissez l'identifiant de zone : un code ou un nom propre à chaque zone.</translation>
</message>
<message>
<source>3. The indicators</source>
<translation>3. Les indicateurs</translation>
</message>
<message>
<source>Tick those to estimate, or load a sheet that lists them. Click one to change its name or coding.</source>
<translation>Cochez ceux à estimer, ou chargez une feuille qui les liste. Cliquez sur l'un d'eux pour modifier son nom ou son codage.</translation>
</message>
<message>
<source>Name</source>
<translation>Nom</translation>
</message>
<message>
<source>Label</source>
<translation>Libellé</translation>
</message>
<message>
<source>Values</source>
<translation>Valeurs</translation>
</message>
<message>
<source>Tick all shown</source>
<translation>Cocher ceux affichés</translation>
</message>
<message>
<source>Untick all shown</source>
<translation>Décocher ceux affichés</translation>
</message>
<message>
<source>Load a sheet…</source>
<translation>Charger une feuille…</translation>
</message>
<message>
<source>Higher</source>
<translation>Plus élevée</translation>
</message>
<message>
<source>Lower</source>
<translation>Plus basse</translation>
</message>
<message>
<source>Which is better</source>
<translation>Valeur préférable</translation>
</message>
<message>
<source>Tick at least one indicator.</source>
<translation>Cochez au moins un indicateur.</translation>
</message>
<message>
<source>“{name}” holds words: {values}. Type those that count as yes, with semicolons between them.</source>
<translation>« {name} » contient des mots : {values}. Saisissez ceux qui valent oui, séparés par des points-virgules.</translation>
</message>
<message>
<source>Ticked: {count}</source>
<translation>Cochés : {count}</translation>
</message>
<message>
<source>Name in the survey</source>
<translation>Nom dans l'enquête</translation>
</message>
<message>
<source>Closest area</source>
<translation>Zone au nom le plus proche</translation>
</message>
<message>
<source>Its area</source>
<translation>Sa zone</translation>
</message>
<message>
<source>No name has an area. Choose their areas in the list, or choose other fields.</source>
<translation>Aucun nom n'a de zone. Choisissez leurs zones dans la liste, ou choisissez d'autres champs.</translation>
</message>
<message>
<source>No area</source>
<translation>Aucune zone</translation>
</message>
<message>
<source>All {count} of the survey's areas were found.</source>
<translation>Les {count} zones de l'enquête ont toutes été trouvées.</translation>
</message>
<message>
<source>Names without an area: {lacking} of {count}. Choose one, or their rows will count in no area.</source>
<translation>Noms sans zone : {lacking} sur {count}. Choisissez-en une, sinon leurs lignes ne compteront dans aucune zone.</translation>
</message>
<message>
<source>All {count} names have an area. Check these, which are spelt differently.</source>
<translation>Les {count} noms ont tous une zone. Vérifiez ceux-ci, dont l'orthographe diffère.</translation>
</message>
<message>
<source>Stop</source>
<translation>Arrêter</translation>
</message>
<message>
<source>Where the survey's rows are located</source>
<translation>Localisation des lignes de l'enquête</translation>
</message>
<message>
<source>A field that names the area</source>
<translation>Un champ qui désigne la zone</translation>
</message>
<message>
<source>Cluster points</source>
<translation>Points des grappes</translation>
</message>
<message>
<source>The survey's coordinates</source>
<translation>Les coordonnées de l'enquête</translation>
</message>
<message>
<source>Located by</source>
<translation>Localisées par</translation>
</message>
<message>
<source>Field</source>
<translation>Champ</translation>
</message>
<message>
<source>Ids, or names.</source>
<translation>Identifiants ou noms.</translation>
</message>
<message>
<source>Field of parents</source>
<translation>Champ des zones parentes</translation>
</message>
<message>
<source>Some areas share a name. The parent area shows which is which.</source>
<translation>Certaines zones ont le même nom. La zone parente les distingue.</translation>
</message>
<message>
<source>Points</source>
<translation>Points</translation>
</message>
<message>
<source>Longitude or X</source>
<translation>Longitude ou X</translation>
</message>
<message>
<source>Latitude or Y</source>
<translation>Latitude ou Y</translation>
</message>
<message>
<source>Coordinate system</source>
<translation>Système de coordonnées</translation>
</message>
<message>
<source>Choose the areas.</source>
<translation>Choisissez les zones.</translation>
</message>
<message>
<source>Choose the survey's field of areas, or another way to locate its rows.</source>
<translation>Choisissez le champ des zones de l'enquête, ou une autre façon de localiser ses lignes.</translation>
</message>
<message>
<source>In a DHS or MICS file, each name needs an area of its own. Choose them in the list.</source>
<translation>Dans un fichier EDS ou MICS, chaque nom doit avoir sa propre zone. Choisissez-les dans la liste.</translation>
</message>
<message>
<source>Choose the cluster points, and their field that holds the clusters' ids.</source>
<translation>Choisissez les points des grappes, et leur champ contenant les identifiants de grappe.</translation>
</message>
<message>
<source>Cluster points need the cluster of each survey row. Go back, and choose it.</source>
<translation>Les points des grappes exigent la grappe de chaque ligne de l'enquête. Revenez en arrière pour la choisir.</translation>
</message>
<message>
<source>The points seem to belong to “{field}”, and not to “{chosen}”. Go back, and choose it.</source>
<translation>Les points semblent correspondre à « {field} », et non à « {chosen} ». Revenez en arrière pour le choisir.</translation>
</message>
<message>
<source>For a DHS or MICS file, choose the cluster points of the survey's GPS file.</source>
<translation>Pour un fichier EDS ou MICS, choisissez les points des grappes du fichier GPS de l'enquête.</translation>
</message>
<message>
<source>Choose the two fields of coordinates, and their coordinate system.</source>
<translation>Choisissez les deux champs de coordonnées, et leur système de coordonnées.</translation>
</message>
<message>
<source>These coordinates are not in degrees. Choose their coordinate system, such as a UTM zone.</source>
<translation>Ces coordonnées ne sont pas en degrés. Choisissez leur système de coordonnées, par exemple une zone UTM.</translation>
</message>
<message>
<source>6. Publish</source>
<translation>6. Publier</translation>
</message>
<message>
<source>Give a title, and press Publish. Figures that are too uncertain to show are left out.</source>
<translation>Donnez un titre, puis lancez la publication. Les chiffres trop incertains sont omis.</translation>
</message>
<message>
<source>Publish the atlas</source>
<translation>Publier l'atlas</translation>
</message>
<message>
<source>Pictures</source>
<translation>Images</translation>
</message>
<message>
<source>Make</source>
<translation>Produire</translation>
</message>
<message>
<source>Tick at least one thing to make.</source>
<translation>Cochez au moins un élément à produire.</translation>
</message>
<message>
<source>Folder</source>
<translation>Dossier</translation>
</message>
<message>
<source>Open:</source>
<translation>Ouvrir :</translation>
</message>
<message>
<source>5. Estimate</source>
<translation>5. Estimer</translation>
</message>
<message>
<source>Press Run. Each indicator is estimated and validated. A second run repeats only what has changed.</source>
<translation>Cliquez sur Exécuter. Chaque indicateur est estimé et validé. Une nouvelle exécution ne refait que ce qui a changé.</translation>
</message>
<message>
<source>Run</source>
<translation>Exécuter</translation>
</message>
<message>
<source>Make the areas add up to the survey's own figures for larger areas</source>
<translation>Caler les zones sur les chiffres de l'enquête pour les zones plus grandes</translation>
</message>
<message>
<source>Choose a folder for the results.</source>
<translation>Choisissez un dossier pour les résultats.</translation>
</message>
<message>
<source>No indicator could be estimated. The log says why.</source>
<translation>Aucun indicateur n'a pu être estimé. Le journal en donne la raison.</translation>
</message>
<message>
<source>{count} of {total} indicators are ready. Press Next to publish them.</source>
<translation>{count} indicateurs sur {total} sont prêts. Cliquez sur Suivant pour les publier.</translation>
</message>
<message>
<source>4. What the sample can support</source>
<translation>4. Ce que permet l'échantillon</translation>
</message>
<message>
<source>Click an indicator to read its findings. Go back to correct one that has a problem.</source>
<translation>Cliquez sur un indicateur pour lire ses constats. Revenez en arrière pour corriger ceux qui posent problème.</translation>
</message>
<message>
<source>Check again</source>
<translation>Revérifier</translation>
</message>
<message>
<source>Areas without
a sample</source>
<translation>Zones sans
échantillon</translation>
</message>
<message>
<source>Areas whose own
sample is enough</source>
<translation>Zones à échantillon
suffisant</translation>
</message>
<message>
<source>Verdict</source>
<translation>Verdict</translation>
</message>
<message>
<source>All times are counted together here.</source>
<translation>Toutes les périodes sont ici comptées ensemble.</translation>
</message>
<message>
<source>Problem: it will be left out</source>
<translation>Problème : il sera exclu</translation>
</message>
<message>
<source>Every indicator has a problem.</source>
<translation>Tous les indicateurs posent problème.</translation>
</message>
<message>
<source>It is checked during the run</source>
<translation>Vérifié lors de l'exécution</translation>
</message>
<message>
<source>{count} of {total}</source>
<translation>{count} sur {total}</translation>
</message>
<message>
<source>Too small for these areas</source>
<translation>Échantillon trop petit pour ces zones</translation>
</message>
<message>
<source>Direct estimates only</source>
<translation>Estimations directes seulement</translation>
</message>
<message>
<source>A model can be fitted</source>
<translation>Un modèle peut être ajusté</translation>
</message>
<message>
<source>{verdict}; warnings: {count}</source>
<translation>{verdict} ; avertissements : {count}</translation>
</message>
<message>
<source>1. The survey</source>
<translation>1. L'enquête</translation>
</message>
<message>
<source>Choose a layer or a file with a row per respondent: CSV, Excel, Stata, SPSS, or a DHS or MICS file.</source>
<translation>Choisissez une couche ou un fichier avec une ligne par personne enquêtée : CSV, Excel, Stata, SPSS, ou fichier EDS ou MICS.</translation>
</message>
<message>
<source>Don't use them</source>
<translation>Ne pas les utiliser</translation>
</message>
<message>
<source>Year, for several rounds</source>
<translation>Année, si plusieurs vagues</translation>
</message>
<message>
<source>Choose the survey.</source>
<translation>Choisissez l'enquête.</translation>
</message>
<message>
<source>This is a {programme} survey: {kind}. Its weights, clusters and strata are found by their names.</source>
<translation>C'est une enquête {programme} : {kind}. Ses poids, grappes et strates sont reconnus à leur nom.</translation>
</message>
<message>
<source>Fields are proposed from their names and labels. Check them against the survey's report.</source>
<translation>Les champs sont proposés d'après leurs noms et libellés. Vérifiez-les dans le rapport de l'enquête.</translation>
</message>
<message>
<source>Without a weight, all rows count the same. Most surveys have one.</source>
<translation>Sans poids, toutes les lignes comptent autant. La plupart des enquêtes en ont un.</translation>
</message>
<message>
<source>If “{field}” identifies several survey rounds, choose it as the year. Otherwise they are pooled.</source>
<translation>Si « {field} » distingue plusieurs vagues, choisissez-le comme année. Sinon, elles sont regroupées.</translation>
</message>
<message>
<source>“{first}” to “{last}” seem to be replicate weights. The survey's report gives their type.</source>
<translation>Les champs « {first} » à « {last} » semblent être des poids de réplication. Le rapport de l'enquête en donne le type.</translation>
</message>
<message>
<source>Without clusters, the limits are right only if the rows were drawn one by one.</source>
<translation>Sans grappes, les bornes ne sont justes que si les lignes ont été tirées une à une.</translation>
</message>
<message>
<source>“{table}” has no rows. Choose another.</source>
<translation>« {table} » n'a aucune ligne. Choisissez une autre table.</translation>
</message>
<message>
<source>Cancelled.</source>
<translation>Annulé.</translation>
</message>
<message>
<source>The tool {tool} is missing. Turn on the plugin “Processing”.</source>
<translation>L'outil {tool} est introuvable. Activez l'extension « Processing ».</translation>
</message>
<message>
<source>The tool failed.</source>
<translation>L'outil a échoué.</translation>
</message>
<message>
<source>All files</source>
<translation>Tous les fichiers</translation>
</message>
<message>
<source>File…</source>
<translation>Fichier…</translation>
</message>
<message>
<source>SmallArea assistant</source>
<translation>Assistant SmallArea</translation>
</message>
<message>
<source>optional</source>
<translation>facultatif</translation>
</message>
<message>
<source>proposed: check it</source>
<translation>proposé : à vérifier</translation>
</message>
<message>
<source>Type it, or pick it with the button at the right</source>
<translation>Saisissez la valeur, ou choisissez-la avec le bouton à droite</translation>
</message>
<message>
<source>Pick from a list</source>
<translation>Choisir dans une liste</translation>
</message>
<message>
<source>There is nothing to pick from. Leave it empty.</source>
<translation>Il n'y a rien à choisir. Laissez vide.</translation>
</message>
<message>
<source>Choose “{parameter}” first. The list is read from it.</source>
<translation>Choisissez d'abord « {parameter} ». La liste en est tirée.</translation>
</message>
<message>
<source>needed with “{other}”</source>
<translation>requis avec « {other} »</translation>
</message>
<message>
<source>“{name}”</source>
<translation>« {name} »</translation>
</message>
<message>
<source>or else {others}</source>
<translation>ou bien {others}</translation>
</message>
<message>
<source>needed unless the fit holds it</source>
<translation>requis sauf si l'ajustement la contient</translation>
</message>
<message>
<source>needed for a spatial effect</source>
<translation>requis pour un effet spatial</translation>
</message>
<message>
<source>needed unless the survey is points</source>
<translation>requis sauf si l'enquête est une couche de points</translation>
</message>
<message>
<source>Search</source>
<translation>Rechercher</translation>
</message>
<message>
<source>direct: {value}</source>
<translation>directe : {value}</translation>
</message>
<message>
<source>{path} can't be written: {reason}. Choose another place.</source>
<translation>Impossible d'écrire {path} : {reason}. Choisissez un autre emplacement.</translation>
</message>
<message>
<source>Explore estimates</source>
<translation>Explorer les estimations</translation>
</message>
<message>
<source>Intervals</source>
<translation>Intervalles</translation>
</message>
<message>
<source>Direct and model</source>
<translation>Direct et modèle</translation>
</message>
<message>
<source>Densities</source>
<translation>Densités</translation>
</message>
<message>
<source>Ranks</source>
<translation>Rangs</translation>
</message>
<message>
<source>Trends</source>
<translation>Tendances</translation>
</message>
<message>
<source>There are too many areas to explore at once. Filter the layer.</source>
<translation>Il y a trop de zones pour les explorer à la fois. Filtrez la couche.</translation>
</message>
<message>
<source>Map style</source>
<translation>Style de la carte</translation>
</message>
<message>
<source>Former style</source>
<translation>Style précédent</translation>
</message>
<message>
<source>Export plot…</source>
<translation>Exporter le graphique…</translation>
</message>
<message>
<source>Undo the slider's colours. To keep them, choose them under “Map style”.</source>
<translation>Annule les couleurs du curseur. Pour les garder, choisissez-les sous « Style de la carte ».</translation>
</message>
<message>
<source>Selected areas: {count}</source>
<translation>Zones sélectionnées : {count}</translation>
</message>
<message>
<source>Click or drag to select. Scroll to zoom; double-click to see all.</source>
<translation>Cliquez ou faites glisser pour sélectionner. Molette pour zoomer ; double-clic pour tout voir.</translation>
</message>
<message>
<source>Export plot</source>
<translation>Exporter le graphique</translation>
</message>
<message>
<source>Areas, from low to high</source>
<translation>Zones, par valeur croissante</translation>
</message>
<message>
<source>Estimate and its limits</source>
<translation>Estimation et ses bornes</translation>
</message>
<message>
<source>A long bar is an uncertain estimate. The dashed line is the threshold.</source>
<translation>Une longue barre signale une estimation incertaine. La ligne en tirets est le seuil.</translation>
</message>
<message>
<source>Rank and its {level}% limits (1 is the highest)</source>
<translation>Rang et ses bornes à {level} % (1 pour la valeur la plus élevée)</translation>
</message>
<message>
<source>A bar shows the ranks that an area could have, in {count} draws.</source>
<translation>Une barre montre les rangs qu'une zone pourrait occuper, sur {count} tirages.</translation>
</message>
<message>
<source>This plot needs both a model's estimates and direct ones, and only one kind is available.</source>
<translation>Ce graphique exige à la fois les estimations d'un modèle et des estimations directes, et il n'y a ici qu'un seul type.</translation>
</message>
<message>
<source>On the line, the model agrees with the area's own sample.</source>
<translation>Sur la droite d'égalité, le modèle concorde avec l'échantillon de la zone.</translation>
</message>
<message>
<source>Areas that lack either are left out: {count}.</source>
<translation>Zones exclues faute de l'une des deux estimations : {count}.</translation>
</message>
<message>
<source>Posterior density</source>
<translation>Densité a posteriori</translation>
</message>
<message>
<source>Density of plausible values</source>
<translation>Densité des valeurs plausibles</translation>
</message>
<message>
<source>True value</source>
<translation>Vraie valeur</translation>
</message>
<message>
<source>The higher a curve, the more likely that value is.</source>
<translation>Plus la courbe est haute, plus la valeur est probable.</translation>
</message>
<message>
<source>The lowest, middle and highest areas. Select areas to see theirs.</source>
<translation>Les zones la plus basse, médiane et la plus haute. Sélectionnez des zones pour voir leurs courbes.</translation>
</message>
<message>
<source>{shown} of the {count} selected areas are drawn.</source>
<translation>{shown} des {count} zones sélectionnées sont tracées.</translation>
</message>
<message>
<source>Circles are the direct estimates, with their limits.</source>
<translation>Les cercles sont les estimations directes, avec leurs bornes.</translation>
</message>
<message>
<source>The areas with the lowest and the highest change are coloured.</source>
<translation>Les zones dont l'évolution est la plus basse et la plus haute sont en couleur.</translation>
</message>
<message>
<source>No layer</source>
<translation>Aucune couche</translation>
</message>
<message>
<source>Optional: a .saefit file</source>
<translation>Optionnel : un fichier .saefit</translation>
</message>
<message>
<source>Layer</source>
<translation>Couche</translation>
</message>
<message>
<source>Choose a layer that an estimator made, or a fit.</source>
<translation>Choisissez une couche produite par un estimateur, ou un ajustement.</translation>
</message>
<message>
<source>{path} can't be opened. Choose a .saefit file.</source>
<translation>Impossible d'ouvrir {path}. Choisissez un fichier .saefit.</translation>
</message>
<message>
<source>The plots and the slider show the fit's estimates, which are not those in the layer.</source>
<translation>Les graphiques et le curseur montrent les estimations de l'ajustement, qui ne sont pas celles de la couche.</translation>
</message>
<message>
<source>Chance above</source>
<translation>Probabilité au-dessus de</translation>
</message>
<message>
<source>Chance below</source>
<translation>Probabilité en dessous de</translation>
</message>
<message>
<source>Drag to colour the map by each area's chance of passing the threshold.</source>
<translation>Faites glisser pour colorer la carte selon la probabilité qu'a chaque zone de franchir le seuil.</translation>
</message>
<message>
<source>It starts at the mean of the areas, weighted by “{field}”.</source>
<translation>Il part de la moyenne des zones, pondérée par « {field} ».</translation>
</message>
<message>
<source>It starts at the unweighted mean of the areas.</source>
<translation>Il part de la moyenne simple des zones.</translation>
</message>
<message>
<source>Enough for a direct estimate</source>
<translation>Suffisant pour une estimation directe</translation>
</message>
<message>
<source>Small sample</source>
<translation>Petit échantillon</translation>
</message>
<message>
<source>No usable variance</source>
<translation>Pas de variance utilisable</translation>
</message>
<message>
<source>No sample</source>
<translation>Pas d'échantillon</translation>
</message>
<message>
<source>Survey well below the model (outside the 95% range)</source>
<translation>Enquête nettement sous le modèle (hors de la fourchette à 95 %)</translation>
</message>
<message>
<source>Survey somewhat below the model</source>
<translation>Enquête un peu sous le modèle</translation>
</message>
<message>
<source>As predicted (within the 80% range)</source>
<translation>Conforme à la prédiction (dans la fourchette à 80 %)</translation>
</message>
<message>
<source>Survey somewhat above the model</source>
<translation>Enquête un peu au-dessus du modèle</translation>
</message>
<message>
<source>Survey well above the model (outside the 95% range)</source>
<translation>Enquête nettement au-dessus du modèle (hors de la fourchette à 95 %)</translation>
</message>
<message>
<source>Not scored</source>
<translation>Non évaluée</translation>
</message>
<message>
<source>Very unlikely (up to 5%)</source>
<translation>Très improbable (jusqu'à 5 %)</translation>
</message>
<message>
<source>Unlikely (5–20%)</source>
<translation>Peu probable (5–20 %)</translation>
</message>
<message>
<source>Unclear (20–80%)</source>
<translation>Incertain (20–80 %)</translation>
</message>
<message>
<source>Likely (80–95%)</source>
<translation>Probable (80–95 %)</translation>
</message>
<message>
<source>Very likely (over 95%)</source>
<translation>Très probable (plus de 95 %)</translation>
</message>
<message>
<source>Inside its area</source>
<translation>Dans sa zone</translation>
</message>
<message>
<source>Snapped to the nearest area</source>
<translation>Rattachée à la zone la plus proche</translation>
</message>
<message>
<source>Moved to its parent area</source>
<translation>Déplacée dans sa zone parente</translation>
</message>
<message>
<source>Not in its parent area</source>
<translation>Hors de sa zone parente</translation>
</message>
<message>
<source>Outside: no area</source>
<translation>À l'extérieur : sans zone</translation>
</message>
<message>
<source>No location: no area</source>
<translation>Non localisée : sans zone</translation>
</message>
<message>
<source>The fit {name} no longer agrees with the layer, so only the layer's fields are used.</source>
<translation>L'ajustement {name} ne concorde plus avec la couche : seuls les champs de la couche sont donc utilisés.</translation>
</message>
<message>
<source>The fit {name} is gone or has changed, so only the layer's fields are used.</source>
<translation>L'ajustement {name} a disparu ou a changé : seuls les champs de la couche sont donc utilisés.</translation>
</message>
<message>
<source>Rural</source>
<translation>Rural</translation>
</message>
<message>
<source>Urban</source>
<translation>Urbain</translation>
</message>
<message>
<source>“{layer}” changed during the run. Run the tool again.</source>
<translation>« {layer} » a changé pendant l'exécution. Relancez l'outil.</translation>
</message>
<message>
<source>“{layer}” has no coordinate system. Give it one with the tool “Assign projection”.</source>
<translation>« {layer} » n'a pas de système de coordonnées. Donnez-lui-en un avec l'outil « Assigner une projection ».</translation>
</message>
<message>
<source>Relative error (CV)</source>
<translation>Erreur relative (CV)</translation>
</message>
<message>
<source>Chance of passing a threshold</source>
<translation>Probabilité de franchir un seuil</translation>
</message>
<message>
<source>Estimate and reliability together</source>
<translation>Estimation et fiabilité réunies</translation>
</message>
<message>
<source>“{layer}” has no field “{field}”. Choose a layer that an estimator made.</source>
<translation>« {layer} » n'a pas de champ « {field} ». Choisissez une couche produite par un estimateur.</translation>
</message>
<message>
<source>“{layer}” has no polygons or points to colour.</source>
<translation>« {layer} » n'a ni polygones ni points à colorer.</translation>
</message>
<message>
<source>Below {value}: {chance}</source>
<translation>En dessous de {value} : {chance}</translation>
</message>
<message>
<source>Above {value}: {chance}</source>
<translation>Au-dessus de {value} : {chance}</translation>
</message>
<message>
<source>Not known</source>
<translation>Inconnu</translation>
</message>
<message>
<source>CV up to {value}%</source>
<translation>CV jusqu'à {value} %</translation>
</message>
<message>
<source>CV {low} – {high}%</source>
<translation>CV de {low} à {high} %</translation>
</message>
<message>
<source>CV over {value}%</source>
<translation>CV supérieur à {value} %</translation>
</message>
<message>
<source>Up to {value} points wide</source>
<translation>Largeur jusqu'à {value} points</translation>
</message>
<message>
<source>{low} – {high} points wide</source>
<translation>Largeur de {low} à {high} points</translation>
</message>
<message>
<source>Over {value} points wide</source>
<translation>Largeur de plus de {value} points</translation>
</message>
<message>
<source>{values}, reliable</source>
<translation>{values}, fiable</translation>
</message>
<message>
<source>{values}, use with caution</source>
<translation>{values}, à utiliser avec prudence</translation>
</message>
<message>
<source>Too unreliable to show</source>
<translation>Trop peu fiable pour être affichée</translation>
</message>
<message>
<source>{path} could not be read to its end: {reason}. Check the file.</source>
<translation>Impossible de lire {path} jusqu'au bout : {reason}. Vérifiez le fichier.</translation>
</message>
<message>
<source>“{table}” has cells that are merged down several rows, in: {fields}. With a selection, filter, join or edit, QGIS gives their value to the first row only. Import the file first (sae:importsurvey).</source>
<translation>« {table} » a des cellules fusionnées sur plusieurs lignes, dans : {fields}. Avec une sélection, un filtre, une jointure ou une modification, QGIS ne donne leur valeur qu'à la première ligne. Importez d'abord le fichier (sae:importsurvey).</translation>
</message>
<message>
<source>The field that QGIS shows as “{shown}” is “{field}” of “{table}”.</source>
<translation>Le champ que QGIS affiche comme « {shown} » est « {field} » de « {table} ».</translation>
</message>
<message>
<source>Input fields named like a result are kept as: {pairs}.</source>
<translation>Les champs en entrée qui portent le nom d'un résultat sont conservés ainsi : {pairs}.</translation>
</message>
<message>
<source>A shapefile shortens long texts. This happened in: {fields}. Save a GeoPackage to keep them whole.</source>
<translation>Un shapefile tronque les textes longs, ici dans : {fields}. Enregistrez un GeoPackage pour les garder entiers.</translation>
</message>
<message>
<source>The logo's file is damaged. Save the picture again, or choose another.</source>
<translation>Le fichier du logo est endommagé. Réenregistrez l'image, ou choisissez-en une autre.</translation>
</message>
<message>
<source>No font on this computer can print these: {texts}. Install a font for their script, such as Noto.</source>
<translation>Aucune police de cet ordinateur ne peut imprimer ces textes : {texts}. Installez une police pour leur écriture, comme Noto.</translation>
</message>
<message>
<source>Key findings</source>
<translation>Faits marquants</translation>
</message>
<message>
<source>Area profiles</source>
<translation>Profils des zones</translation>
</message>
<message>
<source>Tables</source>
<translation>Tableaux</translation>
</message>
<message>
<source>Counts</source>
<translation>Effectifs</translation>
</message>
<message>
<source>Indicators</source>
<translation>Indicateurs</translation>
</message>
<message>
<source>All figures</source>
<translation>Tous les chiffres</translation>
</message>
<message>
<source>For the layouts</source>
<translation>Pour les mises en page</translation>
</message>
<message>
<source>Cover</source>
<translation>Couverture</translation>
</message>
<message>
<source>{indicator}, by larger area</source>
<translation>{indicator}, par grande zone</translation>
</message>
<message>
<source>Names and borders</source>
<translation>Noms et limites</translation>
</message>
<message>
<source>Parent areas</source>
<translation>Zones parentes</translation>
</message>
<message>
<source>Small map</source>
<translation>Carte de situation</translation>
</message>
<message>
<source>Withheld, or no estimate</source>
<translation>Non diffusé ou non estimé</translation>
</message>
<message>
<source>Lower limit</source>
<translation>Borne inférieure</translation>
</message>
<message>
<source>Upper limit</source>
<translation>Borne supérieure</translation>
</message>
<message>
<source>Most areas have no figure that can be published, so this map shows the larger areas.</source>
<translation>La plupart des zones n'ayant pas de chiffre publiable, cette carte présente les grandes zones.</translation>
</message>
<message>
<source>in percent</source>
<translation>en %</translation>
</message>
<message>
<source>Clearly better: {count}.</source>
<translation>Nettement mieux : {count}.</translation>
</message>
<message>
<source>Clearly worse: {count}.</source>
<translation>Nettement moins bien : {count}.</translation>
</message>
<message>
<source>Clearly higher or lower: {count}.</source>
<translation>Nettement plus haut ou plus bas : {count}.</translation>
</message>
<message>
<source>No clear difference: {count}.</source>
<translation>Pas d'écart net : {count}.</translation>
</message>
<message>
<source>Indicators compared with the overall figure: {count}.</source>
<translation>Indicateurs comparés à l'ensemble : {count}.</translation>
</message>
<message>
<source>This area</source>
<translation>Cette zone</translation>
</message>
<message>
<source>This area, with its limits</source>
<translation>Cette zone et ses bornes</translation>
</message>
<message>
<source>Overall figure</source>
<translation>Ensemble</translation>
</message>
<message>
<source>Range of all areas</source>
<translation>Étendue des zones</translation>
</message>
<message>
<source>▲▼ Clearly above or below the overall figure.</source>
<translation>▲▼ Nettement au-dessus ou en dessous de l'ensemble.</translation>
</message>
<message>
<source>Green is better, and red is worse.</source>
<translation>Vert : mieux ; rouge : moins bien.</translation>
</message>
<message>
<source>Limits</source>
<translation>Bornes</translation>
</message>
<message>
<source>A count is the share times the population.</source>
<translation>Un effectif est la proportion multipliée par la population.</translation>
</message>
<message>
<source>Page</source>
<translation>Page</translation>
</message>
<message>
<source>In brackets: {limits}.</source>
<translation>Entre parenthèses : {limits}.</translation>
</message>
<message>
<source>Indicators by group</source>
<translation>Indicateurs par groupe</translation>
</message>
<message>
<source>{indicator}, over time</source>
<translation>{indicator}, évolution</translation>
</message>
<message>
<source>Estimates for {count:,} areas</source>
<translation>Estimations pour {count:,} zones</translation>
</message>
<message>
<source>Assistant: from a survey to an atlas…</source>
<translation>Assistant : de l'enquête à l'atlas…</translation>
</message>
<message>
<source>Manual</source>
<translation>Manuel</translation>
</message>
<message>
<source>In the Layers panel, click a layer that an estimator made. Then choose a style.</source>
<translation>Dans le panneau Couches, cliquez sur une couche produite par un estimateur. Choisissez ensuite un style.</translation>
</message>
<message>
<source>Threshold, in percent:</source>
<translation>Seuil, en pourcentage :</translation>
</message>
<message>
<source>Threshold:</source>
<translation>Seuil :</translation>
</message>
<message>
<source>The explorer needs the Python package pyqtgraph, which can't be loaded ({reason}). The tools and the map styles work without it.</source>
<translation>L'explorateur nécessite le paquet Python pyqtgraph, qui ne peut pas être chargé ({reason}). Les outils et les styles de carte fonctionnent sans lui.</translation>
</message>
<message>
<source>Open a copy in the model builder…</source>
<translation>Ouvrir une copie dans le modeleur…</translation>
</message>
<message>
<source>Small area estimation</source>
<translation>Estimation sur petits domaines</translation>
</message>
<message>
<source>The tool {tool} can't be loaded: {reason}</source>
<translation>Impossible de charger l'outil {tool} : {reason}</translation>
</message>
<message>
<source>This QGIS has Python {version}, and SmallArea needs 3.10 or later. Install QGIS 3.44 or later.</source>
<translation>Ce QGIS utilise Python {version}, or SmallArea exige la version 3.10 ou ultérieure. Installez QGIS 3.44 ou une version ultérieure.</translation>
</message>
<message>
<source>SmallArea needs these Python packages: {packages}. Install them for QGIS, then restart it.</source>
<translation>SmallArea a besoin de ces paquets Python : {packages}. Installez-les pour QGIS, puis redémarrez-le.</translation>
</message>
<message>
<source>The Python package {package} can't be loaded ({reason}). Reinstall the package, or reinstall QGIS.</source>
<translation>Le paquet Python {package} ne peut pas être chargé ({reason}). Réinstallez-le, ou réinstallez QGIS.</translation>
</message>
<message>
<source>This QGIS has {found}, and SmallArea needs at least {needed}. Install a newer QGIS. On Linux, use Debian 13, Ubuntu 24.04 or later, or QGIS from conda-forge.</source>
<translation>Ce QGIS a {found}, et SmallArea exige au moins {needed}. Installez un QGIS plus récent. Sous Linux, utilisez Debian 13, Ubuntu 24.04 ou une version ultérieure, ou le QGIS de conda-forge.</translation>
</message>
<message>
<source>1. Prepare</source>
<translation>1. Préparer</translation>
</message>
<message>
<source>2. Estimate</source>
<translation>2. Estimer</translation>
</message>
<message>
<source>3. Use</source>
<translation>3. Exploiter</translation>
</message>
<message>
<source>4. Simulate</source>
<translation>4. Simuler</translation>
</message>
<message>
<source>Cancelled. Nothing was written.</source>
<translation>Annulé. Rien n'a été écrit.</translation>
</message>
<message>
<source>A file could not be read or written: {reason}. Check the disk and the path.</source>
<translation>Impossible de lire ou d'écrire un fichier : {reason}. Vérifiez le disque et le chemin.</translation>
</message>
<message>
<source>“{parameter}” ({name}) is empty, and the tool needs it. {help}</source>
<translation>« {parameter} » ({name}) est vide, alors que l'outil en a besoin. {help}</translation>
</message>
<message>
<source>Kind of indicator (link)</source>
<translation>Type d'indicateur (lien)</translation>
</message>
<message>
<source>The scale on which areas are compared. Automatic uses logit for shares, and log for values that are never negative.</source>
<translation>L'échelle sur laquelle les zones sont comparées. « Automatique » prend le logit pour les proportions, et le log pour ce qui n'est jamais négatif.</translation>
</message>
<message>
<source>A share from 0 to 1 (logit)</source>
<translation>Une proportion de 0 à 1 (logit)</translation>
</message>
<message>
<source>A rate or positive amount (log)</source>
<translation>Un taux ou une quantité positive (log)</translation>
</message>
<message>
<source>Any amount (identity)</source>
<translation>Une quantité quelconque (identité)</translation>
</message>
<message>
<source>A spatial effect lets neighbours resemble each other, as far as the data support this.</source>
<translation>Un effet spatial permet aux zones voisines de se ressembler, dans la mesure où les données le confirment.</translation>
</message>
<message>
<source>Spatial (BYM2)</source>
<translation>Spatial (BYM2)</translation>
</message>
<message>
<source>Independent</source>
<translation>Indépendant</translation>
</message>
<message>
<source>Neighbours</source>
<translation>Voisinage</translation>
</message>
<message>
<source>A table with the fields “from” and “to”. Default: polygons within 10 m of each other.</source>
<translation>Une table avec les champs « from » et « to ». Par défaut : les polygones distants de 10 m au plus.</translation>
</message>
<message>
<source>Population by area and group</source>
<translation>Population par zone et par groupe</translation>
</message>
<message>
<source>Needed with groups: a table with the area id field, the group fields and “population”, without total rows. If it holds shares of each area, choose the population field too.</source>
<translation>Nécessaire avec des groupes : une table avec le champ d'identifiant de zone, les champs de groupe et « population », sans lignes de total. Si elle contient des proportions de chaque zone, choisissez aussi le champ de population.</translation>
</message>
<message>
<source>Cross the group fields</source>
<translation>Croiser les champs de groupe</translation>
</message>
<message>
<source>Gives each combination of groups, such as young women, an effect of its own.</source>
<translation>Donne un effet propre à chaque combinaison de groupes, par exemple aux jeunes femmes.</translation>
</message>
<message>
<source>Without this, textbook models and disaggregation assume the same gap between two groups everywhere.</source>
<translation>Sans cette option, les modèles de manuel et la désagrégation supposent partout le même écart entre deux groupes.</translation>
</message>
<message>
<source>Covariates with a curved effect</source>
<translation>Covariables à effet non linéaire</translation>
</message>
<message>
<source>Numeric fields of the areas. Each gets a smooth curve, which bends only as far as the data support.</source>
<translation>Champs numériques des zones. Chacun reçoit une courbe lisse, qui ne s'infléchit qu'autant que les données le justifient.</translation>
</message>
<message>
<source>Covariates whose slope varies by area</source>
<translation>Covariables dont la pente varie selon la zone</translation>
</message>
<message>
<source>Numeric fields of the areas that matter more in some parts of the map. Use a spatial area effect.</source>
<translation>Champs numériques des zones qui comptent davantage dans certaines parties de la carte. Utilisez un effet de zone spatial.</translation>
</message>
<message>
<source>Prior: a large spread between areas</source>
<translation>A priori : une forte dispersion entre zones</translation>
</message>
<message>
<source>Above 0. A standard deviation on the model's scale; under the identity link, 1 is the outcome's standard deviation. Default: a prior that suits the outcome, or 1 in the textbook model.</source>
<translation>Supérieure à 0. Un écart type sur l'échelle du modèle ; avec le lien identité, 1 vaut l'écart type de la variable d'intérêt. Par défaut : un a priori adapté à la variable d'intérêt, ou 1 dans le modèle de manuel.</translation>
</message>
<message>
<source>Prior: the chance of a larger spread</source>
<translation>A priori : la probabilité d'une dispersion plus forte</translation>
</message>
<message>
<source>Between 0 and 1. With a large spread of 1, 0.01 says P(sigma &gt; 1) = 0.01. Default: 0.01.</source>
<translation>Entre 0 et 1. Avec une forte dispersion de 1, 0.01 donne P(sigma &gt; 1) = 0.01. Par défaut : 0.01.</translation>
</message>
<message>
<source>Prior: a spatial share of the spread</source>
<translation>A priori : une part spatiale de la dispersion</translation>
</message>
<message>
<source>Between 0 (none of it is spatial) and 1 (all of it is).</source>
<translation>Entre 0 (rien n'est spatial) et 1 (tout est spatial).</translation>
</message>
<message>
<source>Prior: the chance of a smaller share</source>
<translation>A priori : la probabilité d'une part plus faible</translation>
</message>
<message>
<source>Between 0 and 1. The defaults say P(phi &lt; 0.5) = 2/3.</source>
<translation>Entre 0 et 1. Les valeurs par défaut donnent P(phi &lt; 0.5) = 2/3.</translation>
</message>
<message>
<source>Engine</source>
<translation>Moteur</translation>
</message>
<message>
<source>Both fit the same model. PyMC is slower and must be installed, but it gives an independent check.</source>
<translation>Les deux ajustent le même modèle. PyMC est plus lent et doit être installé, mais fournit une vérification indépendante.</translation>
</message>
<message>
<source>Built-in</source>
<translation>Intégré</translation>
</message>
<message>
<source>Posterior draws</source>
<translation>Tirages a posteriori</translation>
</message>
<message>
<source>From 100 to 100,000. More draws give more stable limits and a larger fit file.</source>
<translation>De 100 à 100 000. Plus de tirages donnent des bornes plus stables et un fichier d'ajustement plus gros.</translation>
</message>
<message>
<source>Fine areas</source>
<translation>Zones fines</translation>
</message>
<message>
<source>The larger area that contains each area, named as in the data.</source>
<translation>La zone plus grande qui contient chaque zone, nommée comme dans les données.</translation>
</message>
<message>
<source>People in each fine area. Needed unless the population by group counts people.</source>
<translation>Habitants de chaque zone fine. Nécessaire, sauf si la population par groupe donne des effectifs.</translation>
</message>
<message>
<source>Fields that vary inside parents and predict the outcome. The differences between the areas of a parent depend on them.</source>
<translation>Champs qui varient au sein des zones parentes et prédisent la variable d'intérêt. Les différences entre les zones d'une zone parente en dépendent.</translation>
</message>
<message>
<source>Predictors</source>
<translation>Prédicteurs</translation>
</message>
<message>
<source>Fields that survey and census both have, with the same name. Numeric fields are used as amounts, and text fields as categories.</source>
<translation>Champs présents sous le même nom dans l'enquête et le recensement. Les champs numériques sont utilisés comme des quantités, et les champs de texte comme des catégories.</translation>
</message>
<message>
<source>Predictors whose numbers are categories</source>
<translation>Prédicteurs dont les nombres sont des catégories</translation>
</message>
<message>
<source>Fields such as schooling coded 1 to 4, whose numbers are codes and not amounts.</source>
<translation>Champs tels que le niveau d'instruction codé de 1 à 4, dont les nombres sont des codes et non des quantités.</translation>
</message>
<message>
<source>Census</source>
<translation>Recensement</translation>
</message>
<message>
<source>A row per household or person, with the predictors.</source>
<translation>Une ligne par ménage ou par personne, avec les prédicteurs.</translation>
</message>
<message>
<source>Census file</source>
<translation>Fichier du recensement</translation>
</message>
<message>
<source>In place of a layer: a CSV, Parquet or Stata file of any size. It is read piece by piece.</source>
<translation>À la place d'une couche : un fichier CSV, Parquet ou Stata de toute taille. Il est lu par morceaux.</translation>
</message>
<message>
<source>Area field of the census</source>
<translation>Champ de zone du recensement</translation>
</message>
<message>
<source>The name of the field. Default: the same as in the survey.</source>
<translation>Le nom du champ. Par défaut : le même que dans l'enquête.</translation>
</message>
<message>
<source>Weight field of the census</source>
<translation>Champ de poids du recensement</translation>
</message>
<message>
<source>The name of a field that holds the household's size, an expansion factor, or their product. Default: each row counts once.</source>
<translation>Le nom d'un champ qui contient la taille du ménage, un coefficient d'extrapolation ou leur produit. Par défaut : chaque ligne compte une fois.</translation>
</message>
<message>
<source>Fields of the areas, such as night lights, that serve as predictors too.</source>
<translation>Champs des zones, comme les lumières nocturnes, qui servent aussi de prédicteurs.</translation>
</message>
<message>
<source>Add the census means of the predictors</source>
<translation>Ajouter les moyennes des prédicteurs issues du recensement</translation>
</message>
<message>
<source>Each predictor's mean in the area becomes a predictor too. That often explains why areas differ.</source>
<translation>La moyenne de chaque prédicteur dans la zone devient aussi un prédicteur. Cela explique souvent les différences entre zones.</translation>
</message>
<message>
<source>Predictors that always stay</source>
<translation>Prédicteurs toujours conservés</translation>
</message>
<message>
<source>Names of predictors or covariates that the lasso may not leave out, such as “urban;age;age2”.</source>
<translation>Noms des prédicteurs ou covariables que le lasso ne peut pas exclure, comme « urban;age;age2 ».</translation>
</message>
<message>
<source>A row per household or person.</source>
<translation>Une ligne par ménage ou par personne.</translation>
</message>
<message>
<source>Income or consumption per person, or a 0/1 or yes/no field.</source>
<translation>Revenu ou consommation par personne, ou un champ 0/1 ou yes/no.</translation>
</message>
<message>
<source>For a relative line, the checks, the direct estimates and a weighted model.</source>
<translation>Pour un seuil relatif, les vérifications, les estimations directes et un modèle pondéré.</translation>
</message>
<message>
<source>Gives a map. Default: a table of the census's areas.</source>
<translation>Donne une carte. Par défaut : une table des zones du recensement.</translation>
</message>
<message>
<source>The larger area that contains each area, for the table of parents and the nation.</source>
<translation>La zone plus grande qui contient chaque zone, pour la table des zones parentes et du pays.</translation>
</message>
<message>
<source>Only for the errors of the direct estimates that are shown beside the results.</source>
<translation>Ne sert qu'aux erreurs des estimations directes affichées à côté des résultats.</translation>
</message>
<message>
<source>Binary model</source>
<translation>Modèle binaire</translation>
</message>
<message>
<source>An amount becomes 1 below the poverty line. A 0/1 outcome gets the binary model in any case.</source>
<translation>Une quantité devient 1 sous le seuil de pauvreté. Une variable d'intérêt 0/1 reçoit de toute façon le modèle binaire.</translation>
</message>
<message>
<source>The binary model gives only a share. Leave the indicator empty.</source>
<translation>Le modèle binaire ne donne qu'une proportion. Laissez l'indicateur vide.</translation>
</message>
<message>
<source>“{name}” needs simulations. Choose 50 or more.</source>
<translation>« {name} » exige des simulations. Choisissez-en 50 ou plus.</translation>
</message>
<message>
<source>The parent field was not used. Choose a place for “Parents and the nation” to get them.</source>
<translation>Le champ de zone parente n'a pas servi. Choisissez un emplacement pour « Zones parentes et pays » afin de les obtenir.</translation>
</message>
<message>
<source>Choose the census either as a layer (CENSUS) or as a file (CENSUS_FILE).</source>
<translation>Choisissez le recensement soit comme couche (CENSUS), soit comme fichier (CENSUS_FILE).</translation>
</message>
<message>
<source>0/1, yes/no, a count or an amount. With trials it is the row's total, not its mean.</source>
<translation>0/1, yes/no, un effectif ou une quantité. Avec des essais, c'est le total de la ligne, et non sa moyenne.</translation>
</message>
<message>
<source>Kind of outcome (family)</source>
<translation>Type de variable d'intérêt (famille)</translation>
</message>
<message>
<source>Automatic suits the outcome, and lets clusters vary more in some areas than in others.</source>
<translation>« Automatique » s'adapte à la variable d'intérêt, et laisse les grappes varier plus dans certaines zones que dans d'autres.</translation>
</message>
<message>
<source>A share (beta-binomial)</source>
<translation>Une proportion (bêta-binomiale)</translation>
</message>
<message>
<source>A share, with no variation between clusters (binomial)</source>
<translation>Une proportion, sans variation entre grappes (binomiale)</translation>
</message>
<message>
<source>A rate (negative binomial)</source>
<translation>Un taux (binomiale négative)</translation>
</message>
<message>
<source>A rate, with no variation between clusters (Poisson)</source>
<translation>Un taux, sans variation entre grappes (Poisson)</translation>
</message>
<message>
<source>An amount (Gaussian)</source>
<translation>Une quantité (gaussienne)</translation>
</message>
<message>
<source>For the direct estimates, and to check the model for bias. The model uses no weights.</source>
<translation>Pour les estimations directes, et pour rechercher un biais du modèle. Le modèle n'utilise pas les poids.</translation>
</message>
<message>
<source>Corrects for over-sampled towns: 1/0, U/R, urban/rural, or 1/2 as in DHS.</source>
<translation>Corrige la surreprésentation des villes : 1/0, U/R, urban/rural, ou 1/2 comme dans les EDS.</translation>
</message>
<message>
<source>Urban share of each area</source>
<translation>Part urbaine de chaque zone</translation>
</message>
<message>
<source>From 0 to 1. Needed with the urban field, unless the population by group has that field too.</source>
<translation>De 0 à 1. Nécessaire avec le champ du milieu de résidence, sauf si la population par groupe a aussi ce champ.</translation>
</message>
<message>
<source>Let the urban gap differ by parent</source>
<translation>Laisser l'écart urbain-rural varier selon la zone parente</translation>
</message>
<message>
<source>Without this, urban and rural places differ by the same amount everywhere on the model's scale.</source>
<translation>Sans cette option, l'écart entre ville et campagne est le même partout sur l'échelle du modèle.</translation>
</message>
<message>
<source>Each cluster is in one unknown area (mixture)</source>
<translation>Chaque grappe est dans une seule zone, inconnue (mélange)</translation>
</message>
<message>
<source>For clusters known only by parent. Without this, such a cluster is treated as a sample of its whole parent.</source>
<translation>Pour les grappes dont seule la zone parente est connue. Sinon, une telle grappe est traitée comme un échantillon de toute sa zone parente.</translation>
</message>
<message>
<source>The rasters are read at the cluster points, and the model predicts over the population rasters. Choose both of those too.</source>
<translation>Les rasters sont lus aux points des grappes, et le modèle prédit sur les rasters de population. Choisissez donc aussi ces points et ces rasters de population.</translation>
</message>
<message>
<source>Values that count as yes</source>
<translation>Valeurs qui comptent comme oui</translation>
</message>
<message>
<source>Such as 1, or 1;2. All other values count as no. Not needed for 0/1, or for values labelled yes and no.</source>
<translation>Par exemple 1, ou 1;2. Toutes les autres valeurs comptent comme non. Inutile pour 0/1, ou pour des valeurs dont les libellés sont oui et non.</translation>
</message>
<message>
<source>Values to read as empty</source>
<translation>Valeurs à lire comme vides</translation>
</message>
<message>
<source>Such as 8;9, -9 or 9996..9998. Values labelled “don't know”, “missing” or the like are empty in any case.</source>
<translation>Par exemple 8;9, -9 ou 9996..9998. Les valeurs dont le libellé est « ne sait pas », « manquant » ou un équivalent sont vides dans tous les cas.</translation>
</message>
<message>
<source>Kind of outcome</source>
<translation>Type de variable d'intérêt</translation>
</message>
<message>
<source>Choose a rate or an amount to say that values such as 1 and 2 are true numbers, and not answer codes.</source>
<translation>Choisissez un taux ou une quantité pour indiquer que des valeurs comme 1 et 2 sont de vrais nombres, et non des codes de réponse.</translation>
</message>
<message>
<source>Share</source>
<translation>Proportion</translation>
</message>
<message>
<source>Rate or ratio</source>
<translation>Taux ou ratio</translation>
</message>
<message>
<source>Amount</source>
<translation>Quantité</translation>
</message>
<message>
<source>Categories of the outcome</source>
<translation>Catégories de la variable d'intérêt</translation>
</message>
<message>
<source>For an outcome with several answers, whose shares must add up to 1: such as employed=1;unemployed=2;inactive=3, or * for every value. The first is mapped; the long table holds all.</source>
<translation>Pour une variable à plusieurs modalités, dont les proportions doivent totaliser 1 : par exemple employed=1;unemployed=2;inactive=3, ou * pour toutes les valeurs. La première est cartographiée ; la table longue les contient toutes.</translation>
</message>
<message>
<source>Sums and ratios of the categories</source>
<translation>Sommes et ratios des catégories</translation>
</message>
<message>
<source>Such as active=employed+unemployed;unemployment=unemployed/active.</source>
<translation>Par exemple active=employed+unemployed;unemployment=unemployed/active.</translation>
</message>
<message>
<source>Indicators of the table whose shares add up to 1: employed;unemployed;inactive.</source>
<translation>Indicateurs de la table dont les proportions totalisent 1 : employed;unemployed;inactive.</translation>
</message>
<message>
<source>Prefix of the replicate weights</source>
<translation>Préfixe des poids de réplication</translation>
</message>
<message>
<source>Such as “repwt”, for the fields repwt1 to repwt80. Errors then come from these, and need no clusters.</source>
<translation>Par exemple « repwt », pour les champs repwt1 à repwt80. Les erreurs en sont alors tirées, sans besoin de grappes.</translation>
</message>
<message>
<source>Type of replicate weights</source>
<translation>Type de poids de réplication</translation>
</message>
<message>
<source>The survey's documentation says how they were made.</source>
<translation>La documentation de l'enquête indique comment ils ont été construits.</translation>
</message>
<message>
<source>Fay's rho</source>
<translation>Rho de Fay</translation>
</message>
<message>
<source>For Fay's method: from 0 to below 1, often 0.5.</source>
<translation>Pour la méthode de Fay : de 0 à 1 exclu, souvent 0.5.</translation>
</message>
<message>
<source>Scales of the replicates</source>
<translation>Coefficients des réplications</translation>
</message>
<message>
<source>The factor for each replicate's squared deviation, if it differs from the usual one for this type. Give one value for all, such as 0.875, or one each, with semicolons between. JKn needs them.</source>
<translation>Le facteur appliqué à l'écart au carré de chaque réplication, s'il diffère du facteur habituel pour ce type. Donnez une valeur pour toutes, comme 0.875, ou une pour chacune, séparées par des points-virgules. Requis pour JKn.</translation>
</message>
<message>
<source>The replicate fields are factors</source>
<translation>Les champs de réplication sont des facteurs</translation>
</message>
<message>
<source>They average 1, and are multiplied by the survey weight.</source>
<translation>Leur moyenne est de 1, et ils sont multipliés par le poids de l'enquête.</translation>
</message>
<message>
<source>Degrees of freedom of the replicates</source>
<translation>Degrés de liberté des réplications</translation>
</message>
<message>
<source>A whole number from 1 up, if the survey states it. Default: the rank of the replicate weights, minus 1.</source>
<translation>Un entier à partir de 1, si l'enquête l'indique. Par défaut : le rang des poids de réplication, moins 1.</translation>
</message>
<message>
<source>Household, for one calibration factor each</source>
<translation>Ménage, pour un facteur de calage par ménage</translation>
</message>
<message>
<source>The household's id, if its members share one factor. No two households may have the same id.</source>
<translation>L'identifiant du ménage, si ses membres ont le même facteur. Deux ménages ne peuvent pas avoir le même identifiant.</translation>
</message>
<message>
<source>Fields that the weight was calibrated on</source>
<translation>Champs de calage du poids</translation>
</message>
<message>
<source>Errors then allow for the calibration, which mostly makes those of totals and large areas smaller.</source>
<translation>Les erreurs tiennent alors compte du calage des poids, ce qui réduit en général celles des totaux et des grandes zones.</translation>
</message>
<message>
<source>Weight before calibration</source>
<translation>Poids avant calage</translation>
</message>
<message>
<source>Give it if the survey has it.</source>
<translation>Indiquez-le si l'enquête le contient.</translation>
</message>
<message>
<source>Second-stage unit</source>
<translation>Unité du second degré</translation>
</message>
<message>
<source>Such as the household. It matters only with a finite population correction. Default: each row.</source>
<translation>Le ménage, par exemple. Ne joue qu'avec une correction pour population finie. Par défaut : chaque ligne.</translation>
</message>
<message>
<source>Second-stage finite population correction</source>
<translation>Correction pour population finie du second degré</translation>
</message>
<message>
<source>The number of second-stage units in each cluster's population, or the fraction sampled.</source>
<translation>Le nombre d'unités du second degré dans la population de chaque grappe, ou le taux de sondage.</translation>
</message>
<message>
<source>Strata with one cluster</source>
<translation>Strates à une seule grappe</translation>
</message>
<message>
<source>One cluster can't show how its stratum varies, so a rule is needed. “Adjust” is the cautious choice: it tends to give larger errors.</source>
<translation>Une seule grappe ne peut pas montrer comment sa strate varie : il faut donc une règle. « Ajuster » est le choix prudent : il tend à donner des erreurs plus grandes.</translation>
</message>
<message>
<source>Adjust: compare it with the mean cluster</source>
<translation>Ajuster : la comparer à la grappe moyenne</translation>
</message>
<message>
<source>Certainty: add no variance</source>
<translation>Certitude : n'ajouter aucune variance</translation>
</message>
<message>
<source>Average: add as much as other strata</source>
<translation>Moyenne : en ajouter autant que les autres strates</translation>
</message>
<message>
<source>Refuse to run</source>
<translation>Refuser l'exécution</translation>
</message>
<message>
<source>“{output}” would overwrite “{other}” in {path}. Choose another file for it.</source>
<translation>« {output} » écraserait « {other} » dans {path}. Choisissez un autre fichier.</translation>
</message>
<message>
<source>survey, weighted, mean, share, prevalence, ratio, total, standard error, design effect, domain</source>
<translation>enquête, pondéré, moyenne, proportion, prévalence, ratio, total, erreur type, effet de plan, domaine</translation>
</message>
<message>
<source>Estimates each area from its own sample alone, with errors that allow for weights, strata and clusters.

Where every area has a large sample, these are the figures to publish. Where samples are small, pass the result to a Fay-Herriot model.

Give it the whole survey. To estimate for women only, choose a group field rather than filter the rows: errors depend on all of the design.</source>
<translation>Estime chaque zone à partir de son seul échantillon, avec des erreurs qui tiennent compte des poids, des strates et des grappes.

Si chaque zone a un grand échantillon, ce sont les chiffres à publier. Si les échantillons sont petits, passez le résultat à un modèle de Fay-Herriot.

Fournissez l'enquête entière. Pour n'estimer que les femmes, choisissez un champ de groupe plutôt que de filtrer les lignes : les erreurs dépendent de tout le plan de sondage.</translation>
</message>
<message>
<source>Outcomes</source>
<translation>Variables d'intérêt</translation>
</message>
<message>
<source>0/1, yes/no, counts or amounts. The first is mapped, and the long table holds them all.</source>
<translation>0/1, yes/no, effectifs ou quantités. La première est cartographiée, et la table longue les contient toutes.</translation>
</message>
<message>
<source>Holds the areas' ids. Leave it empty for one national figure.</source>
<translation>Contient les identifiants des zones. Laissez vide pour un seul chiffre national.</translation>
</message>
<message>
<source>Gives a map, with a row for unsampled areas too.</source>
<translation>Donne une carte, avec une ligne aussi pour les zones non échantillonnées.</translation>
</message>
<message>
<source>Repair zero variances, for models</source>
<translation>Corriger les variances nulles, pour les modèles</translation>
</message>
<message>
<source>An area with one cluster, or a share of 0 or 1, shows no error, and a model would treat it as exact. This adds the fields fixed_est and fixed_se, in which such areas get an extra, average cluster (a phantom cluster). It never changes estimate and se.</source>
<translation>Une zone à une seule grappe, ou dont la proportion vaut 0 ou 1, ne montre aucune erreur, et un modèle la tiendrait pour exacte. Cette option ajoute les champs fixed_est et fixed_se, où ces zones reçoivent une grappe moyenne supplémentaire (une grappe fictive). Elle ne modifie jamais estimate ni se.</translation>
</message>
<message>
<source>Lets the repair treat urban and rural clusters separately: 1/0, U/R, urban/rural, or 1/2 as in DHS.</source>
<translation>Permet à la correction de traiter séparément les grappes urbaines et rurales : 1/0, U/R, urban/rural, ou 1/2 comme dans les EDS.</translation>
</message>
<message>
<source>Repair every area</source>
<translation>Corriger toutes les zones</translation>
</message>
<message>
<source>Extends the repair to areas that have a variance of their own.</source>
<translation>Étend la correction aux zones qui ont leur propre variance.</translation>
</message>
<message>
<source>Minimum for repaired errors</source>
<translation>Minimum des erreurs corrigées</translation>
</message>
<message>
<source>An area that resembles the average cluster still gets a tiny error from the repair. This raises it to what a sample of that size should give.</source>
<translation>Une zone qui ressemble à la grappe moyenne garde une erreur infime après correction. Cette option la relève au niveau attendu d'un échantillon de cette taille.</translation>
</message>
<message>
<source>Sets the scale of the limits, and never changes an estimate or its error. Automatic treats 0/1 values, or whole events within whole trials, as a share. It treats anything else with trials as a rate or ratio.</source>
<translation>Fixe l'échelle des bornes, sans jamais modifier une estimation ni son erreur. « Automatique » traite comme une proportion les valeurs 0/1, ou des nombres entiers d'événements parmi des nombres entiers d'essais ; et comme un taux ou un ratio tout autre cas avec des essais.</translation>
</message>
<message>
<source>Share (logit limits)</source>
<translation>Proportion (bornes logit)</translation>
</message>
<message>
<source>Rate or ratio (log limits)</source>
<translation>Taux ou ratio (bornes log)</translation>
</message>
<message>
<source>Amount (symmetric limits)</source>
<translation>Quantité (bornes symétriques)</translation>
</message>
<message>
<source>Limits from Student's t</source>
<translation>Bornes selon la loi de Student</translation>
</message>
<message>
<source>Widens the limits of areas with few clusters. Degrees of freedom are an area's number of clusters minus its number of strata.</source>
<translation>Élargit l'intervalle des zones qui ont peu de grappes. Les degrés de liberté sont le nombre de grappes de la zone moins celui de ses strates.</translation>
</message>
<message>
<source>Limits of shares</source>
<translation>Bornes des proportions</translation>
</message>
<message>
<source>Korn-Graubard and Wilson limits suit rare outcomes, and exist at 0 and 1. Both use Student's t.</source>
<translation>Les bornes de Korn-Graubard et de Wilson conviennent aux phénomènes rares, et existent en 0 et en 1. Toutes deux utilisent le t de Student.</translation>
</message>
<message>
<source>Logit</source>
<translation>Logit</translation>
</message>
<message>
<source>Korn-Graubard</source>
<translation>Korn-Graubard</translation>
</message>
<message>
<source>Wilson</source>
<translation>Wilson</translation>
</message>
<message>
<source>Quantiles</source>
<translation>Quantiles</translation>
</message>
<message>
<source>Such as 0.2;0.5. Each amount also gets indicators such as income_q20 and income_q50, with Woodruff limits.</source>
<translation>Par exemple 0.2;0.5. Chaque quantité reçoit aussi des indicateurs comme income_q20 et income_q50, avec des bornes de Woodruff.</translation>
</message>
<message>
<source>Calculate quantiles under each replicate weight</source>
<translation>Calculer les quantiles avec chaque poids de réplication</translation>
</message>
<message>
<source>Gives their errors in place of Woodruff's method. It does not suit jackknife weights.</source>
<translation>Donne leurs erreurs à la place de la méthode de Woodruff. Ne convient pas aux poids jackknife.</translation>
</message>
<message>
<source>The layer holds the first outcome, all groups together. Save the long table for the rest.</source>
<translation>La couche contient la première variable d'intérêt, tous groupes confondus. Enregistrez la table longue pour le reste.</translation>
</message>
<message>
<source>Direct poverty indicators</source>
<translation>Indicateurs directs de pauvreté</translation>
</message>
<message>
<source>income, consumption, headcount, gap, severity, fgt, gini, quintile, quantile, median, inequality</source>
<translation>revenu, consommation, taux de pauvreté, incidence, profondeur, sévérité, fgt, gini, quintile, quantile, médiane, inégalité</translation>
</message>
<message>
<source>Measures poverty and inequality in each area from its own sample alone: the headcount, mean, gap, severity, Gini, quintile share ratio and five quantiles.

Use it for areas with a large sample, as the input of a Fay-Herriot model, or to check a poverty map. The errors allow for weights, strata and clusters. The layer holds one indicator, and the long table all.

If rows are households and you want to count people, multiply the weight by the household's size first.</source>
<translation>Mesure la pauvreté et les inégalités de chaque zone à partir de son seul échantillon : taux de pauvreté, moyenne, profondeur, sévérité, Gini, rapport interquintile et cinq quantiles.

À utiliser pour les zones à grand échantillon, en entrée d'un modèle de Fay-Herriot ou pour vérifier une carte de pauvreté. Les erreurs tiennent compte des poids, des strates et des grappes. La couche contient un indicateur, la table longue les contient tous.

Si les lignes sont des ménages et que vous voulez compter des personnes, multipliez d'abord le poids par la taille du ménage.</translation>
</message>
<message>
<source>A row per person or household.</source>
<translation>Une ligne par personne ou par ménage.</translation>
</message>
<message>
<source>Income or consumption</source>
<translation>Revenu ou consommation</translation>
</message>
<message>
<source>Per person, or per adult equivalent.</source>
<translation>Par personne, ou par équivalent adulte.</translation>
</message>
<message>
<source>For the errors of the Gini, the quintile share ratio, quantiles and a relative line. 0 skips them.</source>
<translation>Pour les erreurs du Gini, du rapport interquintile, des quantiles et d'un seuil relatif. 0 pour s'en passer.</translation>
</message>
<message>
<source>Disaggregate published estimates</source>
<translation>Désagréger des estimations publiées</translation>
</message>
<message>
<source>downscale, areal disaggregation, province to district, Fay-Herriot, area-level, bayesian</source>
<translation>descente d'échelle, désagrégation spatiale, de la province au district, Fay-Herriot, niveau zone, bayésien</translation>
</message>
<message>
<source>Estimates fine areas, such as districts, from the estimates and errors of their provinces.

Use it when only figures for larger areas are published. The model describes the fine areas, and their population-weighted means must match each parent's figure within its error.

The data do not show how the areas of one parent differ. Those differences come from covariates, the mix of groups and smoothing. The log says how much of them the covariates explain. If it says that they add nothing, do not rank or fund the areas of one parent, whatever their quality flags: a flag rates only an estimate's own precision.</source>
<translation>Estime des zones fines, comme les districts, à partir des estimations et des erreurs de leurs provinces.

À utiliser quand seuls les chiffres de zones plus grandes sont publiés. Le modèle décrit les zones fines, dont les moyennes pondérées par la population doivent retrouver le chiffre de chaque zone parente, à son erreur près.

Les données ne montrent pas en quoi diffèrent les zones d'une même zone parente. Ces différences viennent des covariables, de la composition par groupe et du lissage. Le journal indique quelle part en est expliquée par les covariables. S'il indique qu'elles n'apportent rien, ne classez ni ne financez les zones d'une même zone parente d'après ces estimations, quelle que soit leur mention de qualité : elle ne juge que la précision de chaque estimation.</translation>
</message>
<message>
<source>Parent of each direct estimate</source>
<translation>Zone parente de chaque estimation directe</translation>
</message>
<message>
<source>Holds the values of the parent field.</source>
<translation>Contient les valeurs du champ de zone parente.</translation>
</message>
<message>
<source>Disaggregate a survey</source>
<translation>Désagréger une enquête</translation>
</message>
<message>
<source>downscale, areal disaggregation, no GPS, cluster-level, beta-binomial, MRP, mixture, bayesian</source>
<translation>descente d'échelle, désagrégation spatiale, sans GPS, niveau grappe, bêta-binomiale, MRP, mélange, bayésien</translation>
</message>
<message>
<source>Estimates fine areas, such as districts, from clusters of which only the province is known.

Use it when the survey has no coordinates and no district field. The model describes the fine areas, and their population-weighted means must match the clusters of each parent.

The data do not show how the areas of one parent differ. Those differences come from covariates, the urban share, the mix of groups and smoothing. The log says how much of them the covariates explain. If it says that they add nothing, do not rank or fund the areas of one parent, whatever their quality flags: a flag rates only an estimate's own precision.</source>
<translation>Estime des zones fines, comme les districts, à partir de grappes dont seule la province est connue.

À utiliser quand l'enquête n'a ni coordonnées ni champ de district. Le modèle décrit les zones fines, dont les moyennes pondérées par la population doivent concorder avec les grappes de chaque zone parente.

Les données ne montrent pas en quoi diffèrent les zones d'une même zone parente. Ces différences viennent des covariables, de la part urbaine, de la composition par groupe et du lissage. Le journal indique quelle part en est expliquée par les covariables. S'il indique qu'elles n'apportent rien, ne classez ni ne financez les zones d'une même zone parente d'après ces estimations, quelle que soit leur mention de qualité : elle ne juge que la précision de chaque estimation.</translation>
</message>
<message>
<source>Parent of each survey row</source>
<translation>Zone parente de chaque ligne de l'enquête</translation>
</message>
<message>
<source>Poverty map from a census (EBP)</source>
<translation>Carte de pauvreté à partir d'un recensement (EBP)</translation>
</message>
<message>
<source>empirical best predictor, poverty mapping, census, ELL, headcount, gini, nested error, logistic</source>
<translation>meilleur prédicteur empirique, cartographie de la pauvreté, recensement, ELL, taux de pauvreté, gini, erreurs emboîtées, logistique</translation>
</message>
<message>
<source>Estimates poverty and inequality in every area, by predicting each census household's income.

Use it when a survey measures income or consumption, and a census of about the same date has predictors that were asked in the same way. Areas without a sample are estimated too. A 0/1 outcome gets a logistic model, and its share is estimated.

The model (Molina and Rao 2010) assumes that transformed income is normal, with an effect for each area, and for each cluster if you name their field. Read the log before the map: it checks normality, the weights, and the predictors against the census. If outliers remain under every transformation, compare with M-quantile estimates.</source>
<translation>Estime la pauvreté et les inégalités dans chaque zone, en prédisant le revenu de chaque ménage recensé.

À utiliser quand une enquête mesure le revenu ou la consommation, et qu'un recensement de date voisine contient des prédicteurs recueillis de la même façon. Les zones sans échantillon sont aussi estimées. Une variable d'intérêt 0/1 reçoit un modèle logistique, et sa proportion est estimée.

Le modèle (Molina and Rao 2010) suppose normal le revenu transformé, avec un effet par zone, et un par grappe si vous indiquez leur champ. Lisez le journal avant la carte : il vérifie la normalité et les poids, et compare les prédicteurs au recensement. S'il reste des valeurs aberrantes avec toutes les transformations, comparez aux estimations par M-quantiles.</translation>
</message>
<message>
<source>Gives each cluster an effect. Without it, limits are too narrow.</source>
<translation>Donne un effet à chaque grappe. Sans ce champ, les intervalles sont trop étroits.</translation>
</message>
<message>
<source>Cluster field of the census</source>
<translation>Champ de grappe du recensement</translation>
</message>
<message>
<source>The name of the field, if the census has the survey's cluster codes. The model does not need it.</source>
<translation>Le nom du champ, si le recensement a les codes de grappe de l'enquête. Le modèle n'en a pas besoin.</translation>
</message>
<message>
<source>Transformation</source>
<translation>Transformation</translation>
</message>
<message>
<source>Brings incomes closer to normal. Automatic uses normal scores, and transforms them back so that the model matches the survey's incomes. In the textbook model it is Box-Cox.</source>
<translation>Rapproche les revenus d'une loi normale. « Automatique » utilise des scores normaux, puis les retransforme pour que le modèle corresponde aux revenus de l'enquête. Dans le modèle de manuel, c'est Box-Cox.</translation>
</message>
<message>
<source>Predictors of the variance</source>
<translation>Prédicteurs de la variance</translation>
</message>
<message>
<source>Fields of both survey and census, such as urban, that predict how much incomes vary (the alpha model).</source>
<translation>Champs de l'enquête et du recensement, comme urban, selon lesquels les revenus sont plus ou moins dispersés (modèle alpha).</translation>
</message>
<message>
<source>Use the survey's weights in the model</source>
<translation>Utiliser les poids de l'enquête dans le modèle</translation>
</message>
<message>
<source>Tick this if the test in the log says that the weights matter.</source>
<translation>Cochez cette option si le test du journal indique que les poids importent.</translation>
</message>
<message>
<source>Bootstrap replicates</source>
<translation>Réplications bootstrap</translation>
</message>
<message>
<source>They give the errors. Use 200 to publish, and 0 to skip them.</source>
<translation>Elles donnent les erreurs. Prenez-en 200 pour publier, et 0 pour s'en passer.</translation>
</message>
<message>
<source>Simulations</source>
<translation>Simulations</translation>
</message>
<message>
<source>From 0 to 10,000, for the Gini, the quintile share ratio and the quantiles. 0 leaves these out, and is far quicker. Headcount, mean, gap and severity are exact and need none.</source>
<translation>De 0 à 10 000, pour le Gini, le rapport interquintile et les quantiles. Avec 0, ceux-ci sont omis et le calcul est bien plus rapide. Le taux de pauvreté, la moyenne, la profondeur et la sévérité sont exacts et n'en ont pas besoin.</translation>
</message>
<message>
<source>Census weights count households</source>
<translation>Les poids du recensement comptent des ménages</translation>
</message>
<message>
<source>Tick this if a census row represents several similar households, so that each gets its own income. Otherwise all the people of a row share one income, as in one household.</source>
<translation>Cochez cette option si une ligne du recensement représente plusieurs ménages semblables, pour que chacun ait son propre revenu. Sinon, toutes les personnes d'une ligne partagent un même revenu, comme dans un ménage.</translation>
</message>
<message>
<source>Parents and the nation</source>
<translation>Zones parentes et pays</translation>
</message>
<message>
<source>Every indicator for each parent and for the nation (ALL). A Gini can't be added up afterwards.</source>
<translation>Tous les indicateurs pour chaque zone parente et pour le pays (ALL). Un Gini ne peut pas être agrégé après coup.</translation>
</message>
<message>
<source>Transformations compared</source>
<translation>Comparaison des transformations</translation>
</message>
<message>
<source>A row for each, with its likelihood, R2 and the shape of its residuals.</source>
<translation>Une ligne pour chacune, avec sa vraisemblance, son R2 et la forme de ses résidus.</translation>
</message>
<message>
<source>Predictors compared</source>
<translation>Comparaison des prédicteurs</translation>
</message>
<message>
<source>A row for each, with its mean and spread in the survey and in the census.</source>
<translation>Une ligne pour chacun, avec sa moyenne et sa dispersion dans l'enquête et dans le recensement.</translation>
</message>
<message>
<source>Influential rows and areas</source>
<translation>Lignes et zones influentes</translation>
</message>
<message>
<source>The rows and areas that change the coefficients most. Check them. This table names survey rows, so do not publish it.</source>
<translation>Les lignes et les zones qui influent le plus sur les coefficients. Vérifiez-les. Cette table désigne des lignes de l'enquête : ne la publiez pas.</translation>
</message>
<message>
<source>{name} was not written: this model has nothing to compare.</source>
<translation>La sortie {name} n'a pas été écrite : ce modèle n'a rien à comparer.</translation>
</message>
<message>
<source>Estimate areas from a survey (guided)</source>
<translation>Estimer des zones à partir d'une enquête (guidé)</translation>
</message>
<message>
<source>start here, automatic, small area estimation, district, prevalence, map, report, choose a model</source>
<translation>commencer ici, automatique, estimation sur petits domaines, district, prévalence, carte, rapport, choisir un modèle</translation>
</message>
<message>
<source>Turns a survey and a layer of areas into a checked map and a report. Start here.

It places the clusters, checks the sample, fits the models that suit the sample, tests each on areas that it leaves out, and chooses one. The report says which, and why.

Give it the whole survey, with its weights, clusters and strata. Covariates help most where the sample is small. If the survey over-samples towns, as most do, also give the urban field and each area's urban share.</source>
<translation>Transforme une enquête et une couche de zones en une carte vérifiée et un rapport. Commencez ici.

L'outil affecte les grappes, vérifie l'échantillon, ajuste les modèles que celui-ci permet, teste chacun sur des zones mises de côté, et en retient un. Le rapport dit lequel, et pourquoi.

Fournissez l'enquête entière, avec ses poids, ses grappes et ses strates. Les covariables aident surtout là où l'échantillon est petit. Si l'enquête surreprésente les villes, comme la plupart, fournissez aussi le champ du milieu de résidence et la part urbaine de chaque zone.</translation>
</message>
<message>
<source>The chosen method</source>
<translation>La méthode retenue</translation>
</message>
<message>
<source>guided</source>
<translation>guidé</translation>
</message>
<message>
<source>{indicator} by {parent}</source>
<translation>{indicator} par {parent}</translation>
</message>
<message>
<source>area-level, smooth, bayesian, bym2, spatial, prevalence, shrinkage</source>
<translation>niveau zone, lissage, bayésien, bym2, spatial, prévalence, rétrécissement</translation>
</message>
<message>
<source>Improves imprecise direct estimates, and predicts the areas that have none.

Use it when you have an estimate and a standard error for most areas. Each area's estimate also uses covariates, its neighbours and the overall level. The less precise its direct estimate is, the more these count. The survey's design is taken into account through the direct estimates.

The model is Bayesian (Fay and Herriot 1979; Riebler et al. 2016). It checks its own convergence, and warns if it has not converged.</source>
<translation>Améliore les estimations directes imprécises, et prédit les zones qui n'en ont pas.

À utiliser quand vous avez une estimation et une erreur type pour la plupart des zones. L'estimation de chaque zone utilise aussi les covariables, ses voisines et le niveau général. Moins son estimation directe est précise, plus ces éléments comptent. Le plan de sondage est pris en compte à travers les estimations directes.

Le modèle est bayésien (Fay and Herriot 1979; Riebler et al. 2016). Il vérifie sa propre convergence, et avertit si elle est insuffisante.</translation>
</message>
<message>
<source>The areas to estimate, sampled or not. Default: those of the table.</source>
<translation>Les zones à estimer, échantillonnées ou non. Par défaut : celles de la table.</translation>
</message>
<message>
<source>Former or larger areas</source>
<translation>Zones anciennes ou plus grandes</translation>
</message>
<message>
<source>For old rounds that name provinces, or districts that were later split: the fields that say which former area contained each current area. Needs the population.</source>
<translation>Pour d'anciennes vagues qui désignent des provinces, ou des districts scindés depuis : les champs indiquant quelle ancienne zone contenait chaque zone actuelle. Exige la population.</translation>
</message>
<message>
<source>Lets small areas vary more than large ones. The fit keeps it, to aggregate the estimates later.</source>
<translation>Laisse les petites zones varier plus que les grandes. L'ajustement la conserve, pour agréger les estimations par la suite.</translation>
</message>
<message>
<source>Fay-Herriot EBLUP</source>
<translation>EBLUP de Fay-Herriot</translation>
</message>
<message>
<source>area-level, classical, frequentist, reml, arcsine, sar, spatial, smoothing, gvf, stepwise, rao-yu, robust</source>
<translation>niveau zone, classique, fréquentiste, reml, arc sinus, sar, spatial, lissage, gvf, pas à pas, rao-yu, robuste</translation>
</message>
<message>
<source>Smooths direct estimates with the classical area-level model, and predicts the areas that have none.

Use it when you have an estimate and a standard error for a few dozen areas or more, and covariates for all, and your office publishes frequentist figures. With few areas, or if the variance between areas is estimated at zero, the Bayesian “Fay-Herriot model” gives more realistic errors.

The log reports Brown's test and checks of the residuals (Fay and Herriot 1979; Rao and Molina 2015).</source>
<translation>Lisse les estimations directes avec le modèle classique au niveau des zones, et prédit les zones qui n'en ont pas.

À utiliser quand vous avez une estimation et une erreur type pour quelques dizaines de zones ou plus, des covariables pour toutes, et que votre institut publie des chiffres fréquentistes. Avec peu de zones, ou si la variance entre zones est estimée à zéro, le « Modèle de Fay-Herriot » bayésien donne des erreurs plus réalistes.

Le journal donne le test de Brown et des vérifications des résidus (Fay and Herriot 1979; Rao and Molina 2015).</translation>
</message>
<message>
<source>Scale of the model</source>
<translation>Échelle du modèle</translation>
</message>
<message>
<source>Results are always in the outcome's own unit, corrected for the bias of transforming back.</source>
<translation>Les résultats sont toujours dans l'unité de la variable d'intérêt, corrigés du biais de la transformation inverse.</translation>
</message>
<message>
<source>Natural: any amount</source>
<translation>Naturelle : une quantité quelconque</translation>
</message>
<message>
<source>Log: a positive, skewed amount</source>
<translation>Log : une quantité positive et asymétrique</translation>
</message>
<message>
<source>Arcsine: a share from 0 to 1</source>
<translation>Arc sinus : une proportion de 0 à 1</translation>
</message>
<message>
<source>Smooth the sampling variances</source>
<translation>Lisser les variances d'échantillonnage</translation>
</message>
<message>
<source>Replaces each variance by what its sample size suggests. Use it where samples are small.</source>
<translation>Remplace chaque variance par celle que suggère sa taille d'échantillon. À utiliser quand les échantillons sont petits.</translation>
</message>
<message>
<source>Spatial model (SAR)</source>
<translation>Modèle spatial (SAR)</translation>
</message>
<message>
<source>Lets neighbours resemble each other. It needs polygons, or a table of neighbours.</source>
<translation>Permet aux zones voisines de se ressembler. Exige des polygones ou une table de voisinage.</translation>
</message>
<message>
<source>Fitting method</source>
<translation>Méthode d'ajustement</translation>
</message>
<message>
<source>ML underestimates the variance between areas when there are few areas. Adjusted REML never estimates it at zero.</source>
<translation>ML sous-estime la variance entre zones quand elles sont peu nombreuses. Le REML ajusté ne la fixe jamais à zéro.</translation>
</message>
<message>
<source>Adjusted REML</source>
<translation>REML ajusté</translation>
</message>
<message>
<source>Robust fit: Huber's constant</source>
<translation>Ajustement robuste : constante de Huber</translation>
</message>
<message>
<source>Give 1.345 to stop a few outlying areas from distorting the model. Default: no robust fit.</source>
<translation>Indiquez 1.345 pour éviter que quelques zones atypiques ne faussent le modèle. Par défaut : pas d'ajustement robuste.</translation>
</message>
<message>
<source>Standard errors of the covariates</source>
<translation>Erreurs types des covariables</translation>
</message>
<message>
<source>For covariates that come from another survey: a field for each, in their order. List the exact covariates last.</source>
<translation>Pour des covariables issues d'une autre enquête : un champ pour chacune, dans leur ordre. Placez les covariables exactes en dernier.</translation>
</message>
<message>
<source>Automatic uses type II, an autoregression, where there are three times or more.</source>
<translation>Le mode automatique retient le type II, une autorégression, à partir de trois périodes.</translation>
</message>
<message>
<source>The overall level. It is rarely left out.</source>
<translation>Le niveau général. On l'omet rarement.</translation>
</message>
<message>
<source>Errors from the bootstrap</source>
<translation>Erreurs par bootstrap</translation>
</message>
<message>
<source>Without this, errors come from a formula wherever there is one.</source>
<translation>Sinon, les erreurs viennent d'une formule chaque fois qu'il en existe une.</translation>
</message>
<message>
<source>For bootstrap errors, and for the draws that are used to aggregate the fit. 0 skips the bootstrap.</source>
<translation>Pour les erreurs par bootstrap, et pour les tirages qui servent à agréger l'ajustement. 0 pour se passer du bootstrap.</translation>
</message>
<message>
<source>Sets the variance on the arcsine scale. Default: “n_eff” if there is one, else from the error.</source>
<translation>Fixe la variance sur l'échelle arc sinus. Par défaut : « n_eff » s'il existe, sinon déduite de l'erreur.</translation>
</message>
<message>
<source>Used to smooth the variances. Default: “n_obs”, else the effective sample size, else “n”.</source>
<translation>Sert à lisser les variances. Par défaut : « n_obs », sinon la taille effective de l'échantillon, sinon « n ».</translation>
</message>
<message>
<source>Saved in the fit, and used to aggregate the estimates.</source>
<translation>Enregistrée dans l'ajustement, et utilisée pour agréger les estimations.</translation>
</message>
<message>
<source>Geostatistical surface</source>
<translation>Surface géostatistique</translation>
</message>
<message>
<source>model-based geostatistics, kriging, matern, prevalence map, raster, pixel, points, bayesian, SPDE</source>
<translation>géostatistique fondée sur un modèle, krigeage, matern, carte de prévalence, raster, pixel, points, bayésien, SPDE</translation>
</message>
<message>
<source>Maps an indicator continuously from the survey's cluster points, and averages that map over any areas.

Use it when clusters have coordinates and you want a surface, or estimates for boundaries that the survey did not use. Places resemble the clusters near them, over a distance (the range) that the data decide. Far from all clusters the surface depends on the covariates, and its band “se” grows.

Give a population raster, so that an area's estimate is about its people and not its land. The model uses no survey weights: if towns were over-sampled, choose the urban field and an urban raster.</source>
<translation>Cartographie un indicateur en continu à partir des points des grappes de l'enquête, et calcule la moyenne de cette carte sur des zones quelconques.

À utiliser quand les grappes ont des coordonnées et que vous voulez une surface, ou des estimations pour un découpage que l'enquête n'a pas utilisé. Chaque lieu ressemble aux grappes proches, jusqu'à une distance (la portée) déterminée par les données. Loin de toute grappe, la surface se rabat sur les covariables, et sa bande « se » augmente.

Fournissez un raster de population, pour que l'estimation d'une zone porte sur ses habitants et non sur son territoire. Le modèle n'utilise pas les poids de sondage : si les villes ont été surreprésentées, choisissez le champ du milieu de résidence et un raster urbain.</translation>
</message>
<message>
<source>A row per respondent, or per cluster when trials are given. Points, or a plain table.</source>
<translation>Une ligne par personne enquêtée, ou par grappe si des essais sont fournis. Des points, ou une simple table.</translation>
</message>
<message>
<source>The nugget lets neighbouring clusters differ, so binomial and Poisson are usually enough.</source>
<translation>L'effet de pépite laisse des grappes voisines différer : les lois binomiale et de Poisson suffisent donc en général.</translation>
</message>
<message>
<source>A share (binomial)</source>
<translation>Une proportion (binomiale)</translation>
</message>
<message>
<source>A rate (Poisson)</source>
<translation>Un taux (Poisson)</translation>
</message>
<message>
<source>Needed with cluster points. Default: each row with trials, or else each location.</source>
<translation>Nécessaire avec les points des grappes. Par défaut : chaque ligne s'il y a des essais, sinon chaque position.</translation>
</message>
<message>
<source>The surface covers these areas, and each gets its mean. Default: the clusters' surroundings.</source>
<translation>La surface couvre ces zones, et chacune reçoit sa moyenne. Par défaut : les environs des grappes.</translation>
</message>
<message>
<source>Predictors known only at the clusters</source>
<translation>Prédicteurs connus seulement aux grappes</translation>
</message>
<message>
<source>Fields of the survey. They improve the clusters' own estimates, but can't vary across the surface.</source>
<translation>Des champs de l'enquête. Ils améliorent les estimations des grappes elles-mêmes, mais ne peuvent pas varier sur la surface.</translation>
</message>
<message>
<source>Averages the rasters over 2 km (urban) or up to 10 km (rural). Turn it off for true locations.</source>
<translation>Calcule la moyenne des rasters sur 2 km (urbain) ou jusqu'à 10 km (rural). À désactiver pour des positions exactes.</translation>
</message>
<message>
<source>Threshold</source>
<translation>Seuil</translation>
</message>
<message>
<source>Adds the band “p_exceed”: the chance of being above this value. For a share, 0.2 means 20%.</source>
<translation>Ajoute la bande « p_exceed » : la probabilité de dépasser cette valeur. Pour une proportion, 0.2 signifie 20 %.</translation>
</message>
<message>
<source>Pixel size (metres)</source>
<translation>Taille de pixel (mètres)</translation>
</message>
<message>
<source>Rounded to fit the population's grid. 0 chooses about 200 pixels each way.</source>
<translation>Arrondie pour s'aligner sur la grille de population. 0 donne environ 200 pixels dans chaque sens.</translation>
</message>
<message>
<source>Prior: the median range (km)</source>
<translation>A priori : la portée médiane (km)</translation>
</message>
<message>
<source>From 0.01 up: the distance at which places stop being similar. Default: a fifth of the clusters' extent.</source>
<translation>À partir de 0.01 : la distance à laquelle les lieux cessent de se ressembler. Par défaut : un cinquième de l'étendue des grappes.</translation>
</message>
<message>
<source>Let neighbouring clusters differ (nugget)</source>
<translation>Laisser les grappes voisines différer (effet de pépite)</translation>
</message>
<message>
<source>Gives each cluster an effect of its own. Without it the surface must follow every unusual cluster.</source>
<translation>Donne un effet propre à chaque grappe. Sinon, la surface doit suivre chaque grappe atypique.</translation>
</message>
<message>
<source>Average the surface over the nugget</source>
<translation>Moyenner la surface sur l'effet de pépite</translation>
</message>
<message>
<source>Gives the mean of a place's clusters. Without this it is their median, which is further from 50%.</source>
<translation>Donne la moyenne des grappes d'un lieu. Sinon, c'est leur médiane, qui est plus éloignée de 50 %.</translation>
</message>
<message>
<source>Most knots</source>
<translation>Nombre maximal de nœuds</translation>
</message>
<message>
<source>From 50 to 3,000. With more clusters than this the field is approximated. More knots take longer.</source>
<translation>De 50 à 3 000. S'il y a plus de grappes, le champ spatial est approché. Plus il y a de nœuds, plus le calcul est long.</translation>
</message>
<message>
<source>“urban” or “rural”, if the model has an urban term. Default: both together.</source>
<translation>« urban » ou « rural », si le modèle a un terme urbain. Par défaut : les deux ensemble.</translation>
</message>
<message>
<source>Prior: a large spread of the field, and of the nugget</source>
<translation>A priori : une forte dispersion du champ spatial et de l'effet de pépite</translation>
</message>
<message>
<source>Above 0. A standard deviation on the model's scale; for an amount, 1 is the outcome's standard deviation.</source>
<translation>Supérieure à 0. Un écart type sur l'échelle du modèle ; pour une quantité, 1 vaut l'écart type de la variable d'intérêt.</translation>
</message>
<message>
<source>Surface</source>
<translation>Surface</translation>
</message>
<message>
<source>A GeoTIFF with the bands estimate, se, lower and upper and, given a threshold, p_exceed.</source>
<translation>Un GeoTIFF avec les bandes estimate, se, lower et upper et, si un seuil est fourni, p_exceed.</translation>
</message>
<message>
<source>Cluster estimates</source>
<translation>Estimations des grappes</translation>
</message>
<message>
<source>The points, each with its own cluster's estimate. A point without an outcome is predicted.</source>
<translation>Les points, chacun avec l'estimation de sa grappe. Un point sans valeur de la variable d'intérêt est prédit.</translation>
</message>
<message>
<source>Indirect estimates</source>
<translation>Estimations indirectes</translation>
</message>
<message>
<source>synthetic, survey regression, greg, composite, post-stratified, eblup, nested error, battese</source>
<translation>synthétique, estimateur par la régression, greg, composite, post-stratifié, eblup, erreurs emboîtées, battese</translation>
</message>
<message>
<source>Estimates each area's mean from a regression on the survey, and the area's own means of the predictors.

Use it when you know those means, from a register or a census, and need no more than a mean or a share. The synthetic estimate exists for every area, but ignores the area's own sample. Survey regression corrects it by that sample, and is imprecise where the sample is small. The composite mixes the two by the sample's size; the EBLUP mixes them by how much areas differ, and is usually the most accurate.

The means come from fields of the areas, from a census, or from a table of people by group.</source>
<translation>Estime la moyenne de chaque zone à partir d'une régression sur l'enquête et des moyennes des prédicteurs dans la zone.

À utiliser quand vous connaissez ces moyennes, par un registre ou un recensement, et qu'une moyenne ou une proportion vous suffit. L'estimation synthétique couvre toutes les zones, mais ignore leur échantillon. L'estimateur par la régression la corrige par cet échantillon, et reste imprécis là où il est petit. Le composite combine les deux selon la taille de l'échantillon ; l'EBLUP les combine selon l'ampleur des différences entre zones, et c'est en général le plus précis.

Les moyennes viennent de champs des zones, d'un recensement ou d'une table de population par groupe.</translation>
</message>
<message>
<source>A row per respondent, with the predictors.</source>
<translation>Une ligne par personne enquêtée, avec les prédicteurs.</translation>
</message>
<message>
<source>Estimator</source>
<translation>Estimateur</translation>
</message>
<message>
<source>The first three follow the survey's design; the EBLUP follows a model of areas and rows.</source>
<translation>Les trois premiers suivent le plan de sondage ; l'EBLUP suit un modèle des zones et des lignes.</translation>
</message>
<message>
<source>Synthetic</source>
<translation>Synthétique</translation>
</message>
<message>
<source>Survey regression</source>
<translation>Par la régression</translation>
</message>
<message>
<source>Composite</source>
<translation>Composite</translation>
</message>
<message>
<source>Nested-error EBLUP</source>
<translation>EBLUP à erreurs emboîtées</translation>
</message>
<message>
<source>Numeric fields are used as amounts, and text fields as categories.</source>
<translation>Les champs numériques sont utilisés comme des quantités, et les champs de texte comme des catégories.</translation>
</message>
<message>
<source>Without a census, they hold the means of the predictors.</source>
<translation>Sans recensement, elles contiennent les moyennes des prédicteurs.</translation>
</message>
<message>
<source>Area means of the predictors</source>
<translation>Moyennes des prédicteurs par zone</translation>
</message>
<message>
<source>In the predictors' order. Default: fields of the same names, such as “sex=male” for a category.</source>
<translation>Dans l'ordre des prédicteurs. Par défaut : les champs de même nom, comme « sex=male » pour une catégorie.</translation>
</message>
<message>
<source>In the survey's unit, such as households. The composite needs it, or a census.</source>
<translation>Dans l'unité de l'enquête, par exemple en ménages. Le composite en a besoin, à défaut d'un recensement.</translation>
</message>
<message>
<source>Groups to post-stratify by</source>
<translation>Groupes de post-stratification</translation>
</message>
<message>
<source>In place of predictors: fields such as age band, whose population is known in each area.</source>
<translation>À la place des prédicteurs : des champs comme la tranche d'âge, dont la population est connue dans chaque zone.</translation>
</message>
<message>
<source>Divide weighted totals by</source>
<translation>Diviser les totaux pondérés par</translation>
</message>
<message>
<source>The sum of the weights is more stable. Poisson sampling means that each row was sampled independently.</source>
<translation>La somme des poids est plus stable. Un tirage de Poisson signifie que chaque ligne a été tirée indépendamment.</translation>
</message>
<message>
<source>The sum of the weights (Hájek)</source>
<translation>La somme des poids (Hájek)</translation>
</message>
<message>
<source>The population (Horvitz-Thompson)</source>
<translation>La population (Horvitz-Thompson)</translation>
</message>
<message>
<source>The population, with the errors of Poisson sampling</source>
<translation>La population, avec les erreurs d'un tirage de Poisson</translation>
</message>
<message>
<source>For the EBLUP's errors, and for the draws that are used to aggregate the fit. 0 skips them.</source>
<translation>Pour les erreurs de l'EBLUP, et pour les tirages qui servent à agréger l'ajustement. 0 pour s'en passer.</translation>
</message>
<message>
<source>M-quantile estimates</source>
<translation>Estimations par M-quantiles</translation>
</message>
<message>
<source>poverty mapping, census, robust, outliers, binary, headcount, gini, chambers-dunstan</source>
<translation>cartographie de la pauvreté, recensement, robuste, valeurs aberrantes, binaire, taux de pauvreté, gini, chambers-dunstan</translation>
</message>
<message>
<source>Estimates every area from a survey and a census, with a regression that is robust to outliers. It gives the poverty indicators of an amount, or the share of a 0/1 outcome.

Use it when the checks of “Poverty map from a census (EBP)” show outliers or residuals that are not normal, or to check that tool's results. It assumes no distribution, but is linear in the outcome itself, so very skewed incomes suit the EBP better.

Each area gets the regression of its own rank among the M-quantiles (Chambers and Tzavidis 2006).</source>
<translation>Estime chaque zone à partir d'une enquête et d'un recensement, par une régression robuste aux valeurs aberrantes. Donne les indicateurs de pauvreté d'une quantité, ou la proportion d'une variable 0/1.

À utiliser quand les vérifications de « Carte de pauvreté à partir d'un recensement (EBP) » montrent des valeurs aberrantes ou des résidus non normaux, ou pour vérifier les résultats de cet outil. La méthode ne suppose aucune loi, mais elle est linéaire en la variable d'intérêt elle-même : l'EBP convient donc mieux aux revenus très asymétriques.

Chaque zone reçoit la régression de son propre rang parmi les M-quantiles (Chambers and Tzavidis 2006).</translation>
</message>
<message>
<source>For the bootstrap errors. With 0, only means of sampled areas get an error.</source>
<translation>Pour les erreurs bootstrap. Avec 0, seules les moyennes des zones échantillonnées ont une erreur.</translation>
</message>
<message>
<source>Correction of the mean</source>
<translation>Correction de la moyenne</translation>
</message>
<message>
<source>Chambers-Dunstan removes the bias, but is more sensitive to outliers. For a 0/1 outcome it equals the naive method.</source>
<translation>Chambers-Dunstan supprime le biais, mais est plus sensible aux valeurs aberrantes. Pour une variable 0/1, elle équivaut à la méthode naïve.</translation>
</message>
<message>
<source>Naive: sampled rows count as observed</source>
<translation>Naïve : les lignes échantillonnées gardent leur valeur observée</translation>
</message>
<message>
<source>Weighted fit</source>
<translation>Ajustement pondéré</translation>
</message>
<message>
<source>Use it if the chance of being sampled depends on the outcome in a way that the predictors do not explain.</source>
<translation>À utiliser si la probabilité d'être échantillonné dépend de la variable d'intérêt d'une façon que les prédicteurs n'expliquent pas.</translation>
</message>
<message>
<source>From 1 to 100,000. Only the Gini, the quintile share ratio and the quantiles are simulated.</source>
<translation>De 1 à 100 000. Seuls le Gini, le rapport interquintile et les quantiles sont simulés.</translation>
</message>
<message>
<source>The headcount, mean, gap and severity of each parent and of the nation (ALL).</source>
<translation>Le taux de pauvreté, la moyenne, la profondeur et la sévérité de chaque zone parente et du pays (ALL).</translation>
</message>
<message>
<source>Produce many indicators</source>
<translation>Produire plusieurs indicateurs</translation>
</message>
<message>
<source>batch, sheet, several, atlas, production, DHS, MICS, rerun, audit</source>
<translation>lot, feuille, plusieurs, atlas, production, EDS, DHS, MICS, relancer, audit</translation>
</message>
<message>
<source>Estimates many indicators of one survey in one run, and keeps their fits in a folder to publish.

Choose the outcome fields, or list the indicators in a sheet. Each is estimated and validated as by the guided tool, and gets figures for the parents and the nation. Without areas, the estimates are direct.

If one indicator fails, the log says why and the others continue. Run again with the same folder: only what has changed is estimated, and the log says which figures changed.</source>
<translation>Estime en une fois de nombreux indicateurs d'une enquête, et conserve leurs ajustements dans un dossier à publier.

Choisissez les champs des variables d'intérêt, ou listez les indicateurs dans une feuille. Chacun est estimé et validé comme par l'outil guidé, avec des chiffres pour les zones parentes et le pays. Sans zones, les estimations sont directes.

Si un indicateur échoue, le journal en donne la raison et les autres continuent. Relancez avec le même dossier : seul ce qui a changé est estimé, et le journal indique quels chiffres ont varié.</translation>
</message>
<message>
<source>A field for each indicator. Or give a sheet.</source>
<translation>Un champ par indicateur. Ou fournissez une feuille.</translation>
</message>
<message>
<source>Sheet of indicators</source>
<translation>Feuille des indicateurs</translation>
</message>
<message>
<source>A row per indicator, with “name” and one of “field”, “rule” and “id” (DHS or MICS). Optional columns: file, label, unit, among, trials, yes, missing, covariates, better, target, breaks.</source>
<translation>Une ligne par indicateur, avec « name » et l'une des colonnes « field », « rule » et « id » (EDS ou MICS). Colonnes facultatives : file, label, unit, among, trials, yes, missing, covariates, better, target, breaks.</translation>
</message>
<message>
<source>The areas to estimate. Without them, the estimates are direct.</source>
<translation>Les zones à estimer. Sans elles, les estimations sont directes.</translation>
</message>
<message>
<source>Benchmark to the survey's figures</source>
<translation>Caler les estimations sur les chiffres de l'enquête</translation>
</message>
<message>
<source>Makes the areas add up to the direct estimate of their parent or, without parents, of the nation.</source>
<translation>Fait concorder les zones avec l'estimation directe de leur zone parente ou, à défaut, du pays.</translation>
</message>
<message>
<source>Title before each label</source>
<translation>Titre avant chaque libellé</translation>
</message>
<message>
<source>Such as the survey's name.</source>
<translation>Par exemple le nom de l'enquête.</translation>
</message>
<message>
<source>Folder of fits</source>
<translation>Dossier des ajustements</translation>
</message>
<message>
<source>Gets a fit for each indicator, and a record of the run.</source>
<translation>Reçoit un ajustement par indicateur, et un compte rendu de l'exécution.</translation>
</message>
<message>
<source>A row per area, with each indicator, its limits (_lo, _hi) and its quality (_q).</source>
<translation>Une ligne par zone, avec chaque indicateur, ses bornes (_lo, _hi) et sa qualité (_q).</translation>
</message>
<message>
<source>Files of the fits</source>
<translation>Fichiers des ajustements</translation>
</message>
<message>
<source>Indicators estimated by this run</source>
<translation>Indicateurs estimés par cette exécution</translation>
</message>
<message>
<source>Indicators whose estimates were kept</source>
<translation>Indicateurs dont les estimations ont été conservées</translation>
</message>
<message>
<source>Indicators that failed</source>
<translation>Indicateurs en échec</translation>
</message>
<message>
<source>Long table ({tool})</source>
<translation>Table longue ({tool})</translation>
</message>
<message>
<source>Choose either {outcome} or {sheet}.</source>
<translation>Choisissez soit {outcome}, soit {sheet}.</translation>
</message>
<message>
<source>cluster-level, beta-binomial, bayesian, bym2, spatial, urban, MRP, poststratification, nested</source>
<translation>niveau grappe, bêta-binomiale, bayésien, bym2, spatial, urbain, MRP, post-stratification, emboîté</translation>
</message>
<message>
<source>Estimates every area from the survey's clusters themselves, with no need for direct estimates.

Use it when many areas have only a cluster or two, so that their direct errors are unreliable. Each area's estimate also uses covariates, its neighbours and the overall level.

The model uses no survey weights. Most surveys over-sample towns, so choose the urban field and each area's urban share: urban and rural parts are then estimated separately, and combined by population. Other groups, such as age bands, work the same way, if you give their population.</source>
<translation>Estime chaque zone à partir des grappes mêmes de l'enquête, sans passer par des estimations directes.

À utiliser quand beaucoup de zones n'ont qu'une ou deux grappes, si bien que leurs erreurs directes ne sont pas fiables. L'estimation de chaque zone utilise aussi les covariables, ses voisines et le niveau général.

Le modèle n'utilise pas les poids de sondage. La plupart des enquêtes surreprésentent les villes ; choisissez donc le champ du milieu de résidence et la part urbaine de chaque zone : ville et campagne sont alors estimées séparément, puis réunies selon leur population. Il en va de même pour d'autres groupes, comme les tranches d'âge, si leur population est fournie.</translation>
</message>
<message>
<source>Lets small areas vary more than large ones. Needed for clusters known only by parent.</source>
<translation>Laisse les petites zones varier plus que les grandes. Nécessaire pour les grappes dont seule la zone parente est connue.</translation>
</message>
<message>
<source>The larger area that contains each area, such as the survey's regions.</source>
<translation>La zone plus grande qui contient chaque zone, par exemple les régions de l'enquête.</translation>
</message>
<message>
<source>Give each parent a level of its own</source>
<translation>Donner un niveau propre à chaque zone parente</translation>
</message>
<message>
<source>Applies if a parent is chosen. Estimates then move towards their parent, not towards the nation.</source>
<translation>S'applique si une zone parente est choisie. Les estimations sont alors ramenées vers leur zone parente, et non vers le niveau national.</translation>
</message>
<message>
<source>Keeps the rows that have no area, such as clusters without GPS: they are used for their parent as a whole.</source>
<translation>Conserve les lignes sans zone, comme les grappes sans GPS : elles servent pour l'ensemble de leur zone parente.</translation>
</message>
<message>
<source>SmallArea fits</source>
<translation>Ajustements SmallArea</translation>
</message>
<message>
<source>A .saefit file that an estimator saved. Click its layer before opening the tool, and it is filled in.</source>
<translation>Un fichier .saefit enregistré par un estimateur. Cliquez sur sa couche avant d'ouvrir l'outil, et il sera déjà renseigné.</translation>
</message>
<message>
<source>The areas with their estimate, its error, limits and quality.</source>
<translation>Les zones avec leur estimation, son erreur, ses bornes et sa qualité.</translation>
</message>
<message>
<source>Long table</source>
<translation>Table longue</translation>
</message>
<message>
<source>A row per area, indicator and group.</source>
<translation>Une ligne par zone, indicateur et groupe.</translation>
</message>
<message>
<source>Keep this file to aggregate the estimates later. It holds no survey rows, but the figures of an area with one or two respondents can reveal their answers.</source>
<translation>Gardez ce fichier pour agréger les estimations plus tard. Il ne contient aucune ligne d'enquête, mais les chiffres d'une zone d'une ou deux personnes enquêtées peuvent révéler leurs réponses.</translation>
</message>
<message>
<source>New fit</source>
<translation>Nouvel ajustement</translation>
</message>
<message>
<source>Report</source>
<translation>Rapport</translation>
</message>
<message>
<source>One web page with a verdict, maps, plots, the table and the method. It prints well.</source>
<translation>Une page web avec un verdict, des cartes, des graphiques, le tableau et la méthode. Elle s'imprime bien.</translation>
</message>
<message>
<source>Web pages</source>
<translation>Pages web</translation>
</message>
<message>
<source>How the result is coloured. Change it later under Plugins, SmallArea, Map style.</source>
<translation>La façon de colorer le résultat. Modifiable ensuite sous Extensions, SmallArea, Style de la carte.</translation>
</message>
<message>
<source>Threshold of the map</source>
<translation>Seuil de la carte</translation>
</message>
<message>
<source>For the map of chances, in the indicator's unit: 30% is 0.3. Default: the overall mean.</source>
<translation>Pour la carte des probabilités, dans l'unité de l'indicateur : 30 % s'écrit 0.3. Par défaut : la moyenne d'ensemble.</translation>
</message>
<message>
<source>I have checked the input</source>
<translation>J'ai vérifié les données d'entrée</translation>
</message>
<message>
<source>While a warning says that the input may have been misread, no estimate is flagged “publish”. If you have checked that it was read correctly, tick this to allow that flag. The warning stays.</source>
<translation>Tant qu'un avertissement met en doute la lecture des données d'entrée, aucune estimation n'est marquée « publish ». Si vous avez vérifié qu'elles ont été bien lues, cochez cette option pour autoriser cette mention. L'avertissement reste.</translation>
</message>
<message>
<source>Fewest respondents to show</source>
<translation>Nombre minimal de personnes enquêtées pour l'affichage</translation>
</message>
<message>
<source>An area or group with fewer respondents shows no figure of its own sample, in any output. A model's estimate stays. Choose 3 or more for results that you will share.</source>
<translation>Une zone ou un groupe qui a moins de personnes enquêtées n'affiche aucun chiffre de son propre échantillon, dans aucune sortie. L'estimation d'un modèle reste. Choisissez 3 ou plus pour des résultats que vous partagerez.</translation>
</message>
<message>
<source>Name of the indicator</source>
<translation>Nom de l'indicateur</translation>
</message>
<message>
<source>For the titles of layers and reports. Default: the label that the file gives the outcome.</source>
<translation>Pour les titres des couches et des rapports. Par défaut : le libellé que le fichier donne à la variable d'intérêt.</translation>
</message>
<message>
<source>Such as “shillings a month”. Shares need none.</source>
<translation>Par exemple « shillings par mois ». Les proportions n'en ont pas besoin.</translation>
</message>
<message>
<source>Flag shares by</source>
<translation>Critère de qualité des proportions</translation>
</message>
<message>
<source>A CV suppresses rare outcomes even where their limits are narrow. The other two rules do not. NCHS is the standard of the US National Center for Health Statistics. Amounts and rates are always flagged by their CV.</source>
<translation>Le CV exclut de la diffusion les phénomènes rares même si leur intervalle est étroit, contrairement aux deux autres règles. NCHS est la norme du National Center for Health Statistics des États-Unis. Les quantités et les taux sont toujours jugés sur leur CV.</translation>
</message>
<message>
<source>NCHS standard</source>
<translation>Norme du NCHS</translation>
</message>
<message>
<source>Caution above this CV</source>
<translation>Prudence au-delà de ce CV</translation>
</message>
<message>
<source>A fraction. Statistics Canada uses 0.165, and the Australian Bureau of Statistics 0.25.</source>
<translation>Une fraction. Statistique Canada retient 0.165, et l'Australian Bureau of Statistics 0.25.</translation>
</message>
<message>
<source>Suppress above this CV</source>
<translation>Ne pas diffuser au-delà de ce CV</translation>
</message>
<message>
<source>A fraction. Statistics Canada uses 0.333, and the Australian Bureau of Statistics 0.5.</source>
<translation>Une fraction. Statistique Canada retient 0.333, et l'Australian Bureau of Statistics 0.5.</translation>
</message>
<message>
<source>For the width rule: the upper limit minus the lower, as a fraction. 0.3 is 30 points.</source>
<translation>Pour la règle de largeur : la borne supérieure moins la borne inférieure, en fraction. 0.3 vaut 30 points.</translation>
</message>
<message>
<source>Caution above this width</source>
<translation>Prudence au-delà de cette largeur</translation>
</message>
<message>
<source>Suppress above this width</source>
<translation>Ne pas diffuser au-delà de cette largeur</translation>
</message>
<message>
<source>Counted without weights.</source>
<translation>Comptés sans pondération.</translation>
</message>
<message>
<source>Caution below this many cases</source>
<translation>Prudence en deçà de ce nombre de cas</translation>
</message>
<message>
<source>Suppress below this many cases</source>
<translation>Ne pas diffuser en deçà de ce nombre de cas</translation>
</message>
<message>
<source>From the fit: {warning}</source>
<translation>Repris de l'ajustement : {warning}</translation>
</message>
<message>
<source>The estimates have no time field, so the map over time is not animated.</source>
<translation>Les estimations n'ont pas de champ de période : la carte temporelle n'est donc pas animée.</translation>
</message>
<message>
<source>{indicator} over time</source>
<translation>{indicator} au fil du temps</translation>
</message>
<message>
<source>Shown from</source>
<translation>Affiché à partir de</translation>
</message>
<message>
<source>Shown until</source>
<translation>Affiché jusqu'à</translation>
</message>
<message>
<source>No area has a standard error, so the map shows the estimates.</source>
<translation>Aucune zone n'a d'erreur type : la carte montre donc les estimations.</translation>
</message>
<message>
<source>The threshold of the map is used only by the style of chances.</source>
<translation>Le seuil de la carte ne sert qu'au style des probabilités.</translation>
</message>
<message>
<source>The map uses the overall mean instead.</source>
<translation>La carte utilise à la place la moyenne d'ensemble.</translation>
</message>
<message>
<source>The class limits are used only by the style of estimates.</source>
<translation>Les limites de classes ne servent qu'au style des estimations.</translation>
</message>
<message>
<source>Parameter {parameter}: {estimate:.4g} ({lower:.4g} to {upper:.4g})</source>
<translation>Paramètre {parameter} : {estimate:.4g} ({lower:.4g} à {upper:.4g})</translation>
</message>
<message>
<source>Parameter {parameter}: {estimate:.4g}</source>
<translation>Paramètre {parameter} : {estimate:.4g}</translation>
</message>
<message>
<source>The larger area that contains each area. These parents get estimates too, averaged by population.</source>
<translation>La zone plus grande qui contient chaque zone. Ces zones parentes reçoivent aussi des estimations, pondérées par la population.</translation>
</message>
<message>
<source>Estimates for parents</source>
<translation>Estimations des zones parentes</translation>
</message>
<message>
<source>A row for each parent area. Skipped if no parent field is chosen.</source>
<translation>Une ligne par zone parente. Ignorée si aucun champ de zone parente n'est choisi.</translation>
</message>
<message>
<source>Variable of clusters</source>
<translation>Variable des grappes</translation>
</message>
<message>
<source>Variable of strata</source>
<translation>Variable des strates</translation>
</message>
<message>
<source>Variable of weights</source>
<translation>Variable des poids</translation>
</message>
<message>
<source>Variable of residence</source>
<translation>Variable du milieu de résidence</translation>
</message>
<message>
<source>Variable of regions</source>
<translation>Variable des régions</translation>
</message>
<message>
<source>Further files</source>
<translation>Autres fichiers</translation>
</message>
<message>
<source>Period in months</source>
<translation>Période en mois</translation>
</message>
<message>
<source>From 1 to 600. Reports differ in how far back they count births. Default: the indicator's own.</source>
<translation>De 1 à 600. La période sur laquelle les naissances sont comptées varie selon les rapports. Par défaut : celle de l'indicateur.</translation>
</message>
<message>
<source>Calendar periods, in years</source>
<translation>Périodes calendaires, en années</translation>
</message>
<message>
<source>From 1 to 20. Gives mortality or fertility for periods such as 2010-2014, with a field “time”. The period in months then says how far back to go.</source>
<translation>De 1 à 20. Donne la mortalité ou la fécondité pour des périodes comme 2010-2014, avec un champ « time ». La période en mois indique alors jusqu'où remonter.</translation>
</message>
<message>
<source>Rule for who counts</source>
<translation>Règle de sélection des cas</translation>
</message>
<message>
<source>Rule for the value</source>
<translation>Règle de la valeur</translation>
</message>
<message>
<source>Cases without an answer</source>
<translation>Cas sans réponse</translation>
</message>
<message>
<source>Automatic counts a few as “no”, as DHS does. More than a quarter are taken as never asked.</source>
<translation>« Automatique » les compte comme « non » s'ils sont peu nombreux, comme le font les EDS. Au-delà d'un quart, la question est supposée ne pas leur avoir été posée.</translation>
</message>
<message>
<source>Count as no</source>
<translation>Compter comme non</translation>
</message>
<message>
<source>Leave out</source>
<translation>Exclure</translation>
</message>
<message>
<source>Whole numbers for mortality</source>
<translation>Nombres entiers pour la mortalité</translation>
</message>
<message>
<source>DHS counts some children as half a case. The unit-level model needs whole numbers, so this counts every second one of them in full.</source>
<translation>Les EDS comptent certains enfants pour moitié. Le modèle au niveau des unités exige des entiers : cette option en compte donc un sur deux en entier.</translation>
</message>
<message>
<source>Needed for other surveys. Default: {usual}, or its equivalent in the file.</source>
<translation>Nécessaire pour les autres enquêtes. Par défaut : {usual}, ou son équivalent dans le fichier.</translation>
</message>
<message>
<source>Codes in the rule's variables, such as 8;9 or 9996..9998. Cases that have one are left out.</source>
<translation>Codes dans les variables de la règle, par exemple 8;9 ou 9996..9998. Les cas qui en ont un sont exclus.</translation>
</message>
<message>
<source>Encoding of the file</source>
<translation>Encodage du fichier</translation>
</message>
<message>
<source>Such as windows-1251, if the names of regions show wrong letters.</source>
<translation>Par exemple windows-1251, si les noms des régions sont illisibles.</translation>
</message>
<message>
<source>Indicator rows</source>
<translation>Lignes de l'indicateur</translation>
</message>
<message>
<source>With cluster, stratum, weight, urban, region, value and trials.</source>
<translation>Avec cluster, stratum, weight, urban, region, value et trials.</translation>
</message>
<message>
<source>National estimate</source>
<translation>Estimation nationale</translation>
</message>
<message>
<source>Cases, or exposure, unweighted</source>
<translation>Cas, ou exposition, sans pondération</translation>
</message>
<message>
<source>Class limits of the map</source>
<translation>Limites de classes de la carte</translation>
</message>
<message>
<source>Such as 0.1;0.2;0.3 or 10%;20%;30%. Give maps the same limits to compare them. Default: round limits.</source>
<translation>Par exemple 0.1;0.2;0.3 ou 10%;20%;30%. Donnez les mêmes limites aux cartes pour les comparer. Par défaut : des limites arrondies.</translation>
</message>
<message>
<source>Trend over time</source>
<translation>Tendance temporelle</translation>
</message>
<message>
<source>How all areas move together. Automatic suits the number of rounds, and the log says what it chose.</source>
<translation>L'évolution commune à toutes les zones. Le mode automatique s'adapte au nombre de vagues, et le journal indique son choix.</translation>
</message>
<message>
<source>Linear</source>
<translation>Linéaire</translation>
</message>
<message>
<source>First-order random walk</source>
<translation>Marche aléatoire d'ordre 1</translation>
</message>
<message>
<source>Second-order random walk</source>
<translation>Marche aléatoire d'ordre 2</translation>
</message>
<message>
<source>Autoregressive</source>
<translation>Autorégressive</translation>
</message>
<message>
<source>How areas depart from the trend (interaction)</source>
<translation>Écarts des zones à la tendance (interaction)</translation>
</message>
<message>
<source>Automatic allows for both lasting and sudden differences from the trend. The others are Knorr-Held's types.</source>
<translation>Le mode automatique admet à la fois des écarts durables et des écarts soudains à la tendance. Les autres sont les types de Knorr-Held.</translation>
</message>
<message>
<source>Independently (type I)</source>
<translation>Indépendants (type I)</translation>
</message>
<message>
<source>Smoothly over time (type II)</source>
<translation>Progressifs dans le temps (type II)</translation>
</message>
<message>
<source>Like their neighbours (type III)</source>
<translation>Semblables entre voisines (type III)</translation>
</message>
<message>
<source>Smoothly over time, and like their neighbours (type IV)</source>
<translation>Progressifs dans le temps, et semblables entre voisines (type IV)</translation>
</message>
<message>
<source>Further times to predict</source>
<translation>Autres périodes à prédire</translation>
</message>
<message>
<source>Times without data, such as 2025;2030. Their rows are marked as projected.</source>
<translation>Périodes sans données, comme 2025;2030. Leurs lignes sont signalées comme des projections.</translation>
</message>
<message>
<source>Covariates by area and time</source>
<translation>Covariables par zone et par période</translation>
</message>
<message>
<source>A table with the area id field, the time field, and covariates that change over time.</source>
<translation>Une table avec le champ d'identifiant de zone, le champ de période, et des covariables qui varient dans le temps.</translation>
</message>
<message>
<source>Covariates that change over time</source>
<translation>Covariables variant dans le temps</translation>
</message>
<message>
<source>Numeric fields with one value for each area and time. Every area needs at least one value.</source>
<translation>Champs numériques avec une valeur par zone et par période. Chaque zone doit avoir au moins une valeur.</translation>
</message>
<message>
<source>“{parameter}” can't be {value}. {help}</source>
<translation>« {parameter} » ne peut pas valoir {value}. {help}</translation>
</message>
<message>
<source>“{parameter}”: {value} can't be opened as a layer. Check its path and format.</source>
<translation>« {parameter} » : impossible d'ouvrir {value} comme couche. Vérifiez son chemin et son format.</translation>
</message>
<message>
<source>“{parameter}”: there is no file {path}. Check its path.</source>
<translation>« {parameter} » : le fichier {path} n'existe pas. Vérifiez son chemin.</translation>
</message>
<message>
<source>A point per survey cluster. Needed unless the survey is points.</source>
<translation>Un point par grappe de l'enquête. Nécessaire, sauf si l'enquête est une couche de points.</translation>
</message>
<message>
<source>Urban raster</source>
<translation>Raster urbain</translation>
</message>
<message>
<source>Used with the urban field: 1 for urban cells and 0 for rural, as the tool for urban shares writes it.</source>
<translation>S'utilise avec le champ du milieu de résidence : 1 pour les cellules urbaines et 0 pour les rurales, comme le produit « Parts urbaines à partir d'un raster de population ».</translation>
</message>
<message>
<source>Poverty line</source>
<translation>Seuil de pauvreté</translation>
</message>
<message>
<source>Above 0, in the outcome's unit. Default: a share of the survey's median.</source>
<translation>Supérieur à 0, dans l'unité de la variable d'intérêt. Par défaut : une fraction de la médiane de l'enquête.</translation>
</message>
<message>
<source>Poverty line of each row</source>
<translation>Seuil de pauvreté de chaque ligne</translation>
</message>
<message>
<source>For lines that differ, such as urban and rural lines. A census needs a field of the same name.</source>
<translation>Pour des seuils qui diffèrent, par exemple entre ville et campagne. Un recensement doit avoir un champ de même nom.</translation>
</message>
<message>
<source>Relative line: share of the median</source>
<translation>Seuil relatif : fraction de la médiane</translation>
</message>
<message>
<source>Above 0 and up to 2. Used when no line is given; 0.6 is the European Union's rule.</source>
<translation>Supérieure à 0 et au plus égale à 2. Sert quand aucun seuil n'est fourni ; 0.6 est la règle de l'Union européenne.</translation>
</message>
<message>
<source>Indicator to map</source>
<translation>Indicateur à cartographier</translation>
</message>
<message>
<source>hcr (the share who are poor; the default), mean, pgap, severity, gini, qsr, q10, q25, q50, q75 or q90.</source>
<translation>hcr (la proportion de pauvres ; par défaut), mean, pgap, severity, gini, qsr, q10, q25, q50, q75 ou q90.</translation>
</message>
<message>
<source>There is no indicator “{name}”. Choose one of: {names}.</source>
<translation>Il n'y a pas d'indicateur « {name} ». Choisissez parmi : {names}.</translation>
</message>
<message>
<source>Placement</source>
<translation>Affectation</translation>
</message>
<message>
<source>Metres to its area</source>
<translation>Distance à sa zone (m)</translation>
</message>
<message>
<source>Chance of being in another area</source>
<translation>Probabilité d'être dans une autre zone</translation>
</message>
<message>
<source>GPS, DHS, points in polygons, spatial join, displacement, snap, enumeration area</source>
<translation>GPS, EDS, DHS, points dans les polygones, jointure spatiale, déplacement, accrochage, zone de dénombrement</translation>
</message>
<message>
<source>Finds the area of each survey cluster, and can add it to every row of the survey.

Use it when the survey has cluster points but no field for the areas that you want to estimate. Unlike a join by location, it gives exactly one row per cluster, snaps points that are just outside the areas, and never places a point at (0, 0). The layers may be in any coordinate systems.

The field “placement” says what happened: inside, snapped, outside, no_location, moved_to_parent or parent_mismatch. Keep the survey rows that get no area: they still count in the design.</source>
<translation>Trouve la zone de chaque grappe de l'enquête, et peut l'ajouter à chaque ligne de l'enquête.

À utiliser quand l'enquête a les points des grappes, mais aucun champ pour les zones à estimer. Contrairement à une jointure par localisation, l'outil donne exactement une ligne par grappe, rattache les points situés juste à l'extérieur des zones et n'affecte jamais un point situé en (0, 0). Les couches peuvent être dans n'importe quel système de coordonnées.

Le champ « placement » indique ce qui s'est passé : inside, snapped, outside, no_location, moved_to_parent ou parent_mismatch. Conservez les lignes de l'enquête restées sans zone : elles comptent toujours dans le plan de sondage.</translation>
</message>
<message>
<source>Rows that should get the area of their cluster.</source>
<translation>Les lignes qui doivent recevoir la zone de leur grappe.</translation>
</message>
<message>
<source>Holds the clusters’ ids; 007 matches 7.</source>
<translation>Contient les identifiants des grappes ; 007 correspond à 7.</translation>
</message>
<message>
<source>Used to report how much of the survey has no area.</source>
<translation>Sert à indiquer quelle part de l'enquête est sans zone.</translation>
</message>
<message>
<source>Source of each point</source>
<translation>Source de chaque point</translation>
</message>
<message>
<source>A point marked MIS has no location. Default: “SOURCE”, as in DHS files, if there is one.</source>
<translation>Un point marqué MIS n'est pas localisé. Par défaut : « SOURCE », comme dans les fichiers EDS, s'il existe.</translation>
</message>
<message>
<source>The survey region that contains each area, for the parent check.</source>
<translation>La région d'enquête qui contient chaque zone, pour le contrôle des zones parentes.</translation>
</message>
<message>
<source>Declared parent of each cluster</source>
<translation>Zone parente déclarée de chaque grappe</translation>
</message>
<message>
<source>The region that the survey gives, such as DHSREGCO. A point in another region is moved to the nearest area of its own region, if that is within 2 km (urban) or 10 km (rural).</source>
<translation>La région indiquée par l'enquête, par exemple DHSREGCO. Un point situé dans une autre région est déplacé vers la zone la plus proche de la sienne, si elle est à 2 km (urbain) ou 10 km (rural) au plus.</translation>
</message>
<message>
<source>Add the chance of being in another area</source>
<translation>Ajouter la probabilité d'être dans une autre zone</translation>
</message>
<message>
<source>Adds the field p_other, for points that were displaced as DHS does it.</source>
<translation>Ajoute le champ p_other, pour des points déplacés selon la méthode des EDS.</translation>
</message>
<message>
<source>Placed clusters</source>
<translation>Grappes affectées</translation>
</message>
<message>
<source>The points with area_id, placement and dist_m.</source>
<translation>Les points avec area_id, placement et dist_m.</translation>
</message>
<message>
<source>Survey with areas</source>
<translation>Enquête avec zones</translation>
</message>
<message>
<source>Every survey row with area_id, placement and dist_m. Skipped if there is no survey.</source>
<translation>Chaque ligne de l'enquête avec area_id, placement et dist_m. Ignorée s'il n'y a pas d'enquête.</translation>
</message>
<message>
<source>Clusters: {status}</source>
<translation>Grappes : {status}</translation>
</message>
<message>
<source>Survey clusters without an area</source>
<translation>Grappes de l'enquête sans zone</translation>
</message>
<message>
<source>Share of the survey’s weight without an area</source>
<translation>Part du poids de l'enquête sans zone</translation>
</message>
<message>
<source>No survey was given, so only the clusters were written.</source>
<translation>Aucune enquête n'a été fournie : seules les grappes ont été écrites.</translation>
</message>
<message>
<source>New weight</source>
<translation>Nouveau poids</translation>
</message>
<message>
<source>Trimmed weight</source>
<translation>Poids écrêté</translation>
</message>
<message>
<source>Known total</source>
<translation>Total connu</translation>
</message>
<message>
<source>For the logit and truncated methods: a bound on the new weight divided by the old one, such as 0.5 and 2.</source>
<translation>Pour les méthodes logit et tronquée : borne du rapport du nouveau poids à l'ancien, par exemple 0.5 et 2.</translation>
</message>
<message>
<source>In the weight's own unit. Trimming comes before calibration, and keeps the sum of the weights.</source>
<translation>Dans l'unité du poids. L'écrêtage précède le calage, et conserve la somme des poids.</translation>
</message>
<message>
<source>Calibrate weights</source>
<translation>Caler les poids</translation>
</message>
<message>
<source>raking, post-stratification, GREG, trimming, margins, population totals, benchmark weights</source>
<translation>calage sur marges, raking ratio, post-stratification, GREG, écrêtage, troncature, marges, totaux de population, redressement</translation>
</message>
<message>
<source>Adjusts a survey's weights so that they add up to known totals, such as the people of each sex and region. It can also trim extreme weights.

The survey gets the field weight_cal. Replicate weights are calibrated too, as weight_cal1, weight_cal2 and so on. The log says what to choose in an estimator, so that its errors allow for the calibration.</source>
<translation>Corrige les poids d'une enquête pour qu'ils retrouvent des totaux connus, comme la population par sexe et par région. Peut aussi écrêter les poids extrêmes.

L'enquête reçoit le champ weight_cal. Les poids de réplication sont aussi calés, sous les noms weight_cal1, weight_cal2, etc. Le journal indique quoi choisir dans un estimateur pour que ses erreurs tiennent compte du calage des poids.</translation>
</message>
<message>
<source>Known totals (margins)</source>
<translation>Totaux connus (marges)</translation>
</message>
<message>
<source>A table with the fields variable, category and total. The variable is a field of the survey. For the sum of an amount, leave the category empty. One variable alone gives post-stratification.</source>
<translation>Une table avec les champs variable, category et total. La variable est un champ de l'enquête. Pour la somme d'une quantité, laissez la catégorie vide. Une seule variable donne une post-stratification.</translation>
</message>
<message>
<source>Raking keeps weights positive. Linear calibration may not. The other two keep factors within bounds.</source>
<translation>Le raking ratio garde les poids positifs, ce que le calage linéaire ne garantit pas. Les deux autres méthodes bornent les facteurs.</translation>
</message>
<message>
<source>Raking</source>
<translation>Raking ratio</translation>
</message>
<message>
<source>Logit, with bounds</source>
<translation>Logit, avec bornes</translation>
</message>
<message>
<source>Truncated linear, with bounds</source>
<translation>Linéaire tronquée, avec bornes</translation>
</message>
<message>
<source>Trim weights below</source>
<translation>Écrêter les poids en dessous de</translation>
</message>
<message>
<source>Trim weights above</source>
<translation>Écrêter les poids au-dessus de</translation>
</message>
<message>
<source>Outcomes to compare</source>
<translation>Variables d'intérêt à comparer</translation>
</message>
<message>
<source>Each is estimated before and after, with its standard error under the design.</source>
<translation>Chacune est estimée avant et après, avec son erreur type selon le plan de sondage.</translation>
</message>
<message>
<source>Survey with new weights</source>
<translation>Enquête avec les nouveaux poids</translation>
</message>
<message>
<source>Every row of the survey, with weight_cal.</source>
<translation>Toutes les lignes de l'enquête, avec weight_cal.</translation>
</message>
<message>
<source>Before and after</source>
<translation>Avant et après</translation>
</message>
<message>
<source>The range of the weights, their design effect, each margin and each outcome.</source>
<translation>L'étendue des poids, leur effet de plan, chaque marge et chaque variable d'intérêt.</translation>
</message>
<message>
<source>Plot of the weights</source>
<translation>Graphique des poids</translation>
</message>
<message>
<source>The weights before and after, and the factors between them.</source>
<translation>Les poids avant et après, et les facteurs qui les relient.</translation>
</message>
<message>
<source>cells, poststratification, MRP, census, microdata, age-sex rasters, WorldPop</source>
<translation>cellules, post-stratification, MRP, recensement, microdonnées, rasters par âge et sexe, WorldPop</translation>
</message>
<message>
<source>Makes the table of people by area and group that a model with groups needs.

Give either census rows with their area and group fields, or a raster for each group with the areas’ polygons. The group fields and their values must be spelt as in the survey.</source>
<translation>Crée la table de population par zone et par groupe dont a besoin un modèle avec des groupes.

Fournissez soit les lignes d'un recensement avec leurs champs de zone et de groupe, soit un raster par groupe avec les polygones des zones. Les champs de groupe et leurs valeurs doivent s'écrire comme dans l'enquête.</translation>
</message>
<message>
<source>A row per person or household, or per group with its count.</source>
<translation>Une ligne par personne ou par ménage, ou par groupe avec son effectif.</translation>
</message>
<message>
<source>The name of the field. Default: the same as the area id.</source>
<translation>Le nom du champ. Par défaut : le même que l'identifiant de zone.</translation>
</message>
<message>
<source>Group fields</source>
<translation>Champs de groupe</translation>
</message>
<message>
<source>The names of the fields, such as “sex, age”: the census’s fields, or new ones for rasters.</source>
<translation>Les noms des champs, par exemple « sex, age » : les champs du recensement, ou de nouveaux champs pour des rasters.</translation>
</message>
<message>
<source>Rasters of the groups</source>
<translation>Rasters des groupes</translation>
</message>
<message>
<source>In place of a census: a raster or a band per group.</source>
<translation>À la place d'un recensement : un raster ou une bande par groupe.</translation>
</message>
<message>
<source>Group of each raster</source>
<translation>Groupe de chaque raster</translation>
</message>
<message>
<source>In the rasters’ order, like “female, 0-4; male, 0-4”. Rasters of one group are summed. Default: the parts in which their names differ, such as f and 15 in ken_f_15_2020.</source>
<translation>Dans l'ordre des rasters, comme « female, 0-4; male, 0-4 ». Les rasters d'un même groupe sont additionnés. Par défaut : les parties par lesquelles leurs noms diffèrent, comme f et 15 dans ken_f_15_2020.</translation>
</message>
<message>
<source>Polygons, for rasters. With a census, they only check its ids.</source>
<translation>Des polygones, pour les rasters. Avec un recensement, elles ne servent qu'à vérifier ses identifiants.</translation>
</message>
<message>
<source>The area id, the group fields and population.</source>
<translation>L'identifiant de zone, les champs de groupe et population.</translation>
</message>
<message>
<source>Rows with an outlying weight</source>
<translation>Lignes au poids extrême</translation>
</message>
<message>
<source>State of the sample</source>
<translation>État de l'échantillon</translation>
</message>
<message>
<source>Check the survey</source>
<translation>Vérifier l'enquête</translation>
</message>
<message>
<source>sample size, clusters per area, sparse, weights, outliers, urban, over-sampling, which model</source>
<translation>taille d'échantillon, grappes par zone, petit échantillon, poids, valeurs extrêmes, urbain, surreprésentation, quel modèle</translation>
</message>
<message>
<source>Shows how large the sample is in each area, and says which models suit it.

Use it before you estimate, or to decide how small your areas can be. It counts clusters and cases, finds the areas without a usable variance, and looks for outlying weights and over-sampled towns.</source>
<translation>Montre la taille de l'échantillon dans chaque zone, et indique les modèles qui lui conviennent.

À utiliser avant d'estimer, ou pour décider jusqu'où affiner vos zones. L'outil compte les grappes et les cas, repère les zones sans variance utilisable, et recherche les poids extrêmes et la surreprésentation des villes.</translation>
</message>
<message>
<source>Sample by area</source>
<translation>Échantillon par zone</translation>
</message>
<message>
<source>Each area's clusters and cases, and the state of its sample.</source>
<translation>Les grappes et les cas de chaque zone, et l'état de son échantillon.</translation>
</message>
<message>
<source>Areas without a sample</source>
<translation>Zones sans échantillon</translation>
</message>
<message>
<source>Sampled areas without a usable variance</source>
<translation>Zones échantillonnées sans variance utilisable</translation>
</message>
<message>
<source>Urban share of the sample</source>
<translation>Part urbaine de l'échantillon</translation>
</message>
<message>
<source>Urban share of the weighted sample</source>
<translation>Part urbaine de l'échantillon pondéré</translation>
</message>
<message>
<source>Tools that suit the sample, the best first</source>
<translation>Outils qui conviennent à l'échantillon, le meilleur en premier</translation>
</message>
<message>
<source>night lights, travel time, zonal statistics, population-weighted mean, buffer, sample raster</source>
<translation>lumières nocturnes, temps de trajet, statistiques de zone, moyenne pondérée par la population, tampon, échantillonner un raster</translation>
</message>
<message>
<source>Averages rasters over the people of each area, or around each survey cluster.

Use it to make covariates for a model from night lights, travel time, rainfall and the like. Cells are weighted by their population, so an empty desert does not outweigh the towns. For a raster of classes, first make a 0/1 raster of each class: its mean is then the share of people in that class.

The field “coverage” is the share of people covered by the least complete raster.</source>
<translation>Calcule la moyenne de rasters sur la population de chaque zone, ou autour de chaque grappe de l'enquête.

À utiliser pour créer les covariables d'un modèle à partir des lumières nocturnes, du temps de trajet, des précipitations, etc. Les cellules sont pondérées par leur population : un désert vide ne l'emporte donc pas sur les villes. Pour un raster de classes, créez d'abord un raster 0/1 par classe : sa moyenne est alors la part de la population dans cette classe.

Le champ « coverage » est la part de la population couverte par le raster le moins complet.</translation>
</message>
<message>
<source>People per cell. Without them, means are weighted by land area.</source>
<translation>Habitants par cellule. Sans eux, les moyennes sont pondérées par la superficie.</translation>
</message>
<message>
<source>A polygon per area. Leave it empty to do clusters only.</source>
<translation>Un polygone par zone. Laissez vide pour ne traiter que les grappes.</translation>
</message>
<message>
<source>The survey region of each area. Points were displaced only within their own region.</source>
<translation>La région d'enquête de chaque zone. Les points n'ont été déplacés qu'au sein de leur propre région.</translation>
</message>
<message>
<source>With covariates</source>
<translation>Avec covariables</translation>
</message>
<message>
<source>The areas, or else the clusters, with a field per raster.</source>
<translation>Les zones, ou à défaut les grappes, avec un champ par raster.</translation>
</message>
<message>
<source>Clusters with covariates</source>
<translation>Grappes avec covariables</translation>
</message>
<message>
<source>For when both areas and clusters are given.</source>
<translation>Pour le cas où les zones et les grappes sont toutes deux fournies.</translation>
</message>
<message>
<source>Choose the areas, the cluster points, or both.</source>
<translation>Choisissez les zones, les points des grappes, ou les deux.</translation>
</message>
<message>
<source>Carry values to other boundaries</source>
<translation>Reporter des valeurs sur un autre découpage</translation>
</message>
<message>
<source>crosswalk, areal interpolation, dasymetric, boundary change, apportion, reweight, lookup table, correspondence</source>
<translation>table de passage, interpolation zonale, dasymétrique, changement de limites, ventiler, repondérer, table de correspondance, concordance</translation>
</message>
<message>
<source>Transfers shares, counts or a whole fit from one set of areas to another, by the people in each overlap.

Use it when boundaries have changed, or when you need health zones and have districts. Each source area is assumed to be the same everywhere, so splitting one gives no new detail. If you have cluster points, estimate again on the new areas instead.

The overlaps come from the polygons. If you lack those, give a link table that pairs old and new ids.</source>
<translation>Reporte des proportions, des effectifs ou tout un ajustement d'un découpage sur un autre, selon la population de chaque intersection.

À utiliser quand les limites ont changé, ou quand il vous faut des zones de santé alors que vous avez des districts. Chaque zone source est supposée homogène : la diviser n'apporte donc aucun détail nouveau. Si vous avez les points des grappes, refaites plutôt l'estimation sur les nouvelles zones.

Les intersections sont tirées des polygones. Si vous ne les avez pas, fournissez une table de passage qui associe les anciens et les nouveaux identifiants.</translation>
</message>
<message>
<source>Source areas</source>
<translation>Zones sources</translation>
</message>
<message>
<source>The polygons that the values or the fit belong to. With a link table, they need no geometry.</source>
<translation>Les polygones auxquels se rapportent les valeurs ou l'ajustement. Avec une table de passage, aucune géométrie n'est nécessaire.</translation>
</message>
<message>
<source>Source area id</source>
<translation>Identifiant des zones sources</translation>
</message>
<message>
<source>A code or name that no two areas share.</source>
<translation>Un code ou un nom propre à chaque zone.</translation>
</message>
<message>
<source>Shares, rates and means</source>
<translation>Proportions, taux et moyennes</translation>
</message>
<message>
<source>Fields that are averaged by population.</source>
<translation>Champs dont la moyenne est pondérée par la population.</translation>
</message>
<message>
<source>Fields that are divided between areas by population, so that their sum stays the same.</source>
<translation>Champs répartis entre les zones selon la population, de sorte que leur somme reste la même.</translation>
</message>
<message>
<source>Standard errors</source>
<translation>Erreurs types</translation>
</message>
<message>
<source>One for each share, in the same order.</source>
<translation>Une par proportion, dans le même ordre.</translation>
</message>
<message>
<source>In place of fields: a .saefit file, whose draws are all transferred.</source>
<translation>À la place des champs : un fichier .saefit, dont tous les tirages sont reportés.</translation>
</message>
<message>
<source>New areas</source>
<translation>Nouvelles zones</translation>
</message>
<message>
<source>A polygon per area. With a link table, a row is enough.</source>
<translation>Un polygone par zone. Avec une table de passage, une ligne suffit.</translation>
</message>
<message>
<source>New area id</source>
<translation>Identifiant des nouvelles zones</translation>
</message>
<message>
<source>People per cell. Without them, overlaps are weighted by land area.</source>
<translation>Habitants par cellule. Sans eux, les intersections sont pondérées par la superficie.</translation>
</message>
<message>
<source>Link table</source>
<translation>Table de passage</translation>
</message>
<message>
<source>In place of polygons and rasters: a row for each pair of a source area and a new area that overlap.</source>
<translation>À la place des polygones et des rasters : une ligne pour chaque paire formée d'une zone source et d'une nouvelle zone qui se chevauchent.</translation>
</message>
<message>
<source>Source area in the link table</source>
<translation>Zone source dans la table de passage</translation>
</message>
<message>
<source>Holds the ids of the source areas.</source>
<translation>Contient les identifiants des zones sources.</translation>
</message>
<message>
<source>New area in the link table</source>
<translation>Nouvelle zone dans la table de passage</translation>
</message>
<message>
<source>Holds the ids of the new areas.</source>
<translation>Contient les identifiants des nouvelles zones.</translation>
</message>
<message>
<source>People in each overlap</source>
<translation>Population de chaque intersection</translation>
</message>
<message>
<source>Those who live in both areas of the row.</source>
<translation>Les personnes qui vivent à la fois dans les deux zones de la ligne.</translation>
</message>
<message>
<source>Share of the source area</source>
<translation>Part de la zone source</translation>
</message>
<message>
<source>In place of people: the part of the source area that is in the new one, from 0 to 1 or in percent.</source>
<translation>À la place de la population : la part de la zone source située dans la nouvelle zone, de 0 à 1 ou en pourcentage.</translation>
</message>
<message>
<source>Population of the source areas</source>
<translation>Population des zones sources</translation>
</message>
<message>
<source>For a link table without people. It is needed to average several source areas.</source>
<translation>Pour une table de passage sans population. Nécessaire pour faire la moyenne de plusieurs zones sources.</translation>
</message>
<message>
<source>New areas with values</source>
<translation>Nouvelles zones avec valeurs</translation>
</message>
<message>
<source>The new areas, with the values and their coverage.</source>
<translation>Les nouvelles zones, avec les valeurs et leur couverture.</translation>
</message>
<message>
<source>Overlaps</source>
<translation>Intersections</translation>
</message>
<message>
<source>A row per pair of areas, with its people and their share of each area.</source>
<translation>Une ligne par paire de zones, avec sa population et la part qu'elle représente dans chaque zone.</translation>
</message>
<message>
<source>DHS indicator</source>
<translation>Indicateur EDS</translation>
</message>
<message>
<source>recode, stunting, vaccination, fertility, mortality, HIV, MICS, rule, Stata, SPSS</source>
<translation>DHS, fichier recodé, retard de croissance, vaccination, fécondité, mortalité, VIH, MICS, règle, Stata, SPSS</translation>
</message>
<message>
<source>Computes an indicator from a DHS recode file, as rows that the other tools take.

Name the indicator by its DHS id or by a few words. The log shows the rule, whether it has been checked, and the national figure: compare that with the survey's report, and edit the rule if they differ. With a rule of your own, any survey file works.

In the next tool choose “value” as the outcome, with “weight”, “cluster” and “stratum”. For fertility and mortality, also choose “trials” and the group “band”, and finish with “Combine age bands”.</source>
<translation>Calcule un indicateur à partir d'un fichier recodé EDS, sous forme de lignes utilisables par les autres outils.

Désignez l'indicateur par son identifiant EDS ou par quelques mots en anglais. Le journal montre la règle, indique si elle a été vérifiée et donne le chiffre national : comparez-le au rapport de l'enquête, et modifiez la règle s'ils diffèrent. Avec votre propre règle, tout fichier d'enquête convient.

Dans l'outil suivant, choisissez « value » comme variable d'intérêt, avec « weight », « cluster » et « stratum ». Pour la fécondité et la mortalité, choisissez aussi « trials » et le groupe « band », puis terminez par « Combiner les tranches d'âge ».</translation>
</message>
<message>
<source>Recode file</source>
<translation>Fichier recodé</translation>
</message>
<message>
<source>An id such as CN_NUTS_C_HA2, or words such as “stunted”. “List DHS indicators” shows them all.</source>
<translation>Un identifiant comme CN_NUTS_C_HA2, ou des mots en anglais comme « stunted ». « Lister les indicateurs EDS » les montre tous.</translation>
</message>
<message>
<source>HIV needs the women's, the men's and the HIV test files.</source>
<translation>Le VIH exige les fichiers des femmes, des hommes et des tests du VIH.</translation>
</message>
<message>
<source>Further variables to keep, with commas between, such as v106, v190.</source>
<translation>Autres variables à conserver, séparées par des virgules, par exemple v106, v190.</translation>
</message>
<message>
<source>Such as: v502 = 1 and v012 in 15..24. Default: the indicator's own, or else everyone.</source>
<translation>Par exemple : v502 = 1 and v012 in 15..24. Par défaut : celle de l'indicateur, sinon tout le monde.</translation>
</message>
<message>
<source>A test, such as v313 in [1, 2, 3], or an amount, such as v201. Default: the indicator's own.</source>
<translation>Un test, comme v313 in [1, 2, 3], ou une quantité, comme v201. Par défaut : celle de l'indicateur.</translation>
</message>
<message>
<source>List DHS indicators</source>
<translation>Lister les indicateurs EDS</translation>
</message>
<message>
<source>search, catalogue, definitions, rules, id</source>
<translation>DHS, recherche, catalogue, définitions, règles, identifiant</translation>
</message>
<message>
<source>Lists the indicators that “DHS indicator” knows, with the file that each needs and its rule.

Use it to find an id, or to copy a rule that you want to edit. The field “status” says whether a definition was checked against a published figure, only run, or never run. The list is in English.</source>
<translation>Liste les indicateurs que connaît « Indicateur EDS », avec le fichier nécessaire et la règle de chacun.

À utiliser pour trouver un identifiant, ou pour copier une règle à modifier. Le champ « status » indique si une définition a été comparée à un chiffre publié, seulement exécutée, ou jamais exécutée. La liste est en anglais.</translation>
</message>
<message>
<source>Words to look for</source>
<translation>Mots à rechercher</translation>
</message>
<message>
<source>Such as “vaccin measles”. Default: list all.</source>
<translation>En anglais, par exemple « vaccin measles ». Par défaut : tout lister.</translation>
</message>
<message>
<source>DHS indicators</source>
<translation>Indicateurs EDS</translation>
</message>
<message>
<source>A row per indicator.</source>
<translation>Une ligne par indicateur.</translation>
</message>
<message>
<source>Indicators found: {count}.</source>
<translation>Indicateurs trouvés : {count}.</translation>
</message>
<message>
<source>Import a survey file</source>
<translation>Importer un fichier d'enquête</translation>
</message>
<message>
<source>Stata, dta, SPSS, sav, SAS, CSPro, Excel, xlsx, ods, dbf, CSV, Parquet, zip, DHS, MICS, labels, codebook, open</source>
<translation>Stata, dta, SPSS, sav, SAS, CSPro, Excel, xlsx, ods, dbf, CSV, Parquet, zip, EDS, DHS, MICS, libellés, dictionnaire des variables, ouvrir</translation>
</message>
<message>
<source>Opens a Stata, SPSS, SAS, CSPro, Excel, OpenDocument, dBase, CSV or Parquet file as a table. It may be in a zip or gzip file.

Use it for files that QGIS can't open, or shows wrongly: a title above the header, decimal commas, broken accents. Numbers become numbers, codes keep their leading zeros, and labels are kept.</source>
<translation>Ouvre comme table un fichier Stata, SPSS, SAS, CSPro, Excel, OpenDocument, dBase, CSV ou Parquet. Il peut être dans un fichier zip ou gzip.

À utiliser pour les fichiers que QGIS ne peut pas ouvrir ou affiche mal : titre au-dessus de l'en-tête, virgules décimales, accents illisibles. Les nombres deviennent des nombres, les codes gardent leurs zéros initiaux, et les libellés sont conservés.</translation>
</message>
<message>
<source>Labelled values</source>
<translation>Valeurs avec libellé</translation>
</message>
<message>
<source>Stata and SPSS files hold codes, such as 1, with labels, such as “urban”.</source>
<translation>Les fichiers Stata et SPSS contiennent des codes, comme 1, avec des libellés, comme « urbain ».</translation>
</message>
<message>
<source>Codes, with labels in a second field</source>
<translation>Codes, avec les libellés dans un second champ</translation>
</message>
<message>
<source>Codes only</source>
<translation>Codes seulement</translation>
</message>
<message>
<source>Labels in place of codes</source>
<translation>Libellés à la place des codes</translation>
</message>
<message>
<source>Sheet, file in the zip, or CSPro record</source>
<translation>Feuille, fichier dans le zip, ou enregistrement CSPro</translation>
</message>
<message>
<source>Default: the first sheet that holds a table, the zip's only table, or the first record.</source>
<translation>Par défaut : la première feuille qui contient une table, l'unique table du zip, ou le premier enregistrement.</translation>
</message>
<message>
<source>Fields to keep as text</source>
<translation>Champs à garder en texte</translation>
</message>
<message>
<source>For ids that look like numbers, such as 1.10. Those with a leading zero stay text anyway.</source>
<translation>Pour les identifiants qui ressemblent à des nombres, comme 1.10. Ceux qui commencent par un zéro restent de toute façon du texte.</translation>
</message>
<message>
<source>Encoding</source>
<translation>Encodage</translation>
</message>
<message>
<source>For a file that does not state its encoding, such as windows-1251. UTF-8, UTF-16 and Windows-1252 are recognised.</source>
<translation>Pour un fichier qui ne déclare pas son encodage : windows-1251, par exemple. UTF-8, UTF-16 et Windows-1252 sont reconnus.</translation>
</message>
<message>
<source>Survey</source>
<translation>Enquête</translation>
</message>
<message>
<source>The rows, with the fields' labels as aliases.</source>
<translation>Les lignes, avec les libellés des champs comme alias.</translation>
</message>
<message>
<source>Codebook</source>
<translation>Dictionnaire des variables</translation>
</message>
<message>
<source>Every field of the file, kept or not, with its label and the meaning of its codes.</source>
<translation>Chaque champ du fichier, conservé ou non, avec son libellé et la signification de ses codes.</translation>
</message>
<message>
<source>Fields read</source>
<translation>Champs lus</translation>
</message>
<message>
<source>{rows} rows and {count} of {total} fields were read.</source>
<translation>{rows} lignes et {count} champs sur {total} ont été lus.</translation>
</message>
<message>
<source>Kind of match</source>
<translation>Type d'appariement</translation>
</message>
<message>
<source>Similarity of the names</source>
<translation>Similarité des noms</translation>
</message>
<message>
<source>Id of the closest area</source>
<translation>Identifiant de la zone la plus ressemblante</translation>
</message>
<message>
<source>Name of the closest area</source>
<translation>Nom de la zone la plus ressemblante</translation>
</message>
<message>
<source>Match area names</source>
<translation>Apparier les noms de zones</translation>
</message>
<message>
<source>fuzzy, join, spelling, accents, district, unmatched, place names</source>
<translation>approximatif, jointure, orthographe, accents, district, non apparié, toponymes</translation>
</message>
<message>
<source>Gives each row of a table the id of the area that it names, however the name is spelt.

Use it when a tool says that ids are not among the areas. It ignores differences in case, accents, punctuation, word order, words such as “District”, and a single wrong letter in a long name. Then choose area_id as the area field in the other tools.

Doubtful names get no area_id. They come first in the table of names to review, with the closest area. Fill in area_id there, and run again with that table as the checked pairs.</source>
<translation>Donne à chaque ligne d'une table l'identifiant de la zone qu'elle nomme, quelle que soit l'orthographe du nom.

À utiliser quand un outil signale des identifiants absents des zones. L'outil ignore la casse, les accents, la ponctuation, l'ordre des mots, les mots comme « District » et une seule lettre fausse dans un nom long. Choisissez ensuite area_id comme champ de zone dans les autres outils.

Les noms douteux ne reçoivent pas d'area_id. Ils figurent en tête de la table des noms à revoir, avec la zone la plus ressemblante. Remplissez-y area_id, puis relancez l'outil avec cette table comme paires vérifiées.</translation>
</message>
<message>
<source>Table with names</source>
<translation>Table avec des noms</translation>
</message>
<message>
<source>A survey, or any table that names areas.</source>
<translation>Une enquête, ou toute table qui nomme des zones.</translation>
</message>
<message>
<source>Name in the table</source>
<translation>Nom dans la table</translation>
</message>
<message>
<source>The names to be matched.</source>
<translation>Les noms à apparier.</translation>
</message>
<message>
<source>The areas as the map spells them, with a row per area.</source>
<translation>Les zones telles que la carte les écrit, une par ligne.</translation>
</message>
<message>
<source>Name of the area</source>
<translation>Nom de la zone</translation>
</message>
<message>
<source>Needed if the id is a code. Areas may share a name.</source>
<translation>Nécessaire si l'identifiant est un code. Plusieurs zones peuvent porter le même nom.</translation>
</message>
<message>
<source>Parent in the table</source>
<translation>Zone parente dans la table</translation>
</message>
<message>
<source>The larger area of each row, to distinguish areas of the same name.</source>
<translation>La zone plus grande qui contient chaque ligne, pour distinguer les zones homonymes.</translation>
</message>
<message>
<source>Checked pairs</source>
<translation>Paires vérifiées</translation>
</message>
<message>
<source>The names to review from an earlier run, with area_id filled in. Where it is empty, a name gets none.</source>
<translation>Les noms à revoir d'une exécution précédente, avec area_id rempli. Là où il est vide, le nom ne reçoit aucune zone.</translation>
</message>
<message>
<source>Accept one wrong letter in a long name</source>
<translation>Accepter une lettre fausse dans un nom long</translation>
</message>
<message>
<source>Only where no other area has a similar name, and no other name matches that area. The log lists each such match.</source>
<translation>Seulement si aucune autre zone n'a un nom semblable, et qu'aucun autre nom ne correspond à cette zone. Le journal liste chacun de ces appariements.</translation>
</message>
<message>
<source>Table with area ids</source>
<translation>Table avec identifiants de zone</translation>
</message>
<message>
<source>Every row, with area_id, match and score.</source>
<translation>Chaque ligne, avec area_id, match et score.</translation>
</message>
<message>
<source>Names to review</source>
<translation>Noms à revoir</translation>
</message>
<message>
<source>A row per name, with the doubtful names first.</source>
<translation>Une ligne par nom, les noms douteux en premier.</translation>
</message>
<message>
<source>Names matched</source>
<translation>Noms appariés</translation>
</message>
<message>
<source>Doubtful names</source>
<translation>Noms douteux</translation>
</message>
<message>
<source>Names with no similar area</source>
<translation>Noms sans zone ressemblante</translation>
</message>
<message>
<source>MICS indicator</source>
<translation>Indicateur MICS</translation>
</message>
<message>
<source>UNICEF, MICS6, stunting, water, sanitation, child marriage, fertility, mortality, rule, SPSS</source>
<translation>UNICEF, MICS6, retard de croissance, eau, assainissement, mariage des enfants, fécondité, mortalité, règle, SPSS</translation>
</message>
<message>
<source>Computes an indicator from a MICS6 file, as rows that the other tools take.

No definition has been checked on a real MICS file, and countries adapt their codes. The log shows the rule and the national figure: compare that with the survey's report, and edit the rule if they differ.

In the next tool choose “value” as the outcome, with “weight”, “cluster” and “stratum”. For fertility and mortality, also choose “trials” and the group “band”, and finish with “Combine age bands”.</source>
<translation>Calcule un indicateur à partir d'un fichier MICS6, sous forme de lignes utilisables par les autres outils.

Aucune définition n'a été vérifiée sur un vrai fichier MICS, et les pays adaptent leurs codes. Le journal affiche la règle et le chiffre national : comparez celui-ci au rapport de l'enquête, et modifiez la règle s'ils diffèrent.

Dans l'outil suivant, choisissez « value » comme variable d'intérêt, avec « weight », « cluster » et « stratum ». Pour la fécondité et la mortalité, choisissez aussi « trials » et le groupe « band », et terminez par « Combiner les tranches d'âge ».</translation>
</message>
<message>
<source>MICS file</source>
<translation>Fichier MICS</translation>
</message>
<message>
<source>Such as ch.sav, wm.sav, hh.sav or bh.sav.</source>
<translation>Par exemple ch.sav, wm.sav, hh.sav ou bh.sav.</translation>
</message>
<message>
<source>An id such as MICS_STUNTING, or words such as “basic water”. The manual lists them all.</source>
<translation>Un identifiant comme MICS_STUNTING, ou des mots anglais comme « basic water ». Le manuel en donne la liste.</translation>
</message>
<message>
<source>Fertility needs the women's file and the birth history.</source>
<translation>La fécondité exige le fichier des femmes et l'historique des naissances.</translation>
</message>
<message>
<source>Further variables to keep, with commas between, such as HL4, windex5.</source>
<translation>Autres variables à conserver, séparées par des virgules, comme HL4, windex5.</translation>
</message>
<message>
<source>Such as: CM17 = 1 and WB4 in 15..24. Default: the indicator's own, or else everyone.</source>
<translation>Par exemple : CM17 = 1 and WB4 in 15..24. Par défaut : la règle de l'indicateur, ou sinon tout le monde.</translation>
</message>
<message>
<source>A test, such as MN19A = “A”, or an amount, such as CM11. Default: the indicator's own.</source>
<translation>Une condition, comme MN19A = “A”, ou une quantité, comme CM11. Par défaut : la règle de l'indicateur.</translation>
</message>
<message>
<source>Find neighbours</source>
<translation>Trouver les zones voisines</translation>
</message>
<message>
<source>adjacency, contiguity, graph, queen, spatial weights, island</source>
<translation>adjacence, contiguïté, graphe, reine, poids spatiaux, île, voisinage</translation>
</message>
<message>
<source>Draws a line between each pair of neighbouring areas, and names the islands and separate groups.

Spatial models find the neighbours by themselves. Use this tool to see them, or to change them: delete a line, or add one (for example, for a ferry) and type the two area ids into its fields “from” and “to”. Then give the layer to the model as its neighbours. Only those two fields count, not where a line is drawn.</source>
<translation>Trace une ligne entre chaque paire de zones voisines, et signale les îles et les groupes séparés.

Les modèles spatiaux trouvent eux-mêmes les zones voisines. Cet outil sert à les voir ou à les modifier : supprimez une ligne, ou ajoutez-en une (pour un bac, par exemple) et saisissez les identifiants des deux zones dans ses champs « from » et « to ». Fournissez ensuite la couche au modèle comme voisinage. Seuls ces deux champs comptent, et non le tracé de la ligne.</translation>
</message>
<message>
<source>Tolerance (metres)</source>
<translation>Tolérance (mètres)</translation>
</message>
<message>
<source>Areas this close count as neighbours, since digitised borders rarely meet exactly. 0 or more.</source>
<translation>Des zones aussi proches sont tenues pour voisines, car les limites numérisées coïncident rarement tout à fait. 0 ou plus.</translation>
</message>
<message>
<source>A line per pair of areas, with the fields from and to.</source>
<translation>Une ligne par paire de zones, avec les champs from et to.</translation>
</message>
<message>
<source>Pairs of neighbours</source>
<translation>Paires de zones voisines</translation>
</message>
<message>
<source>Areas without a neighbour</source>
<translation>Zones sans voisine</translation>
</message>
<message>
<source>Separate groups, islands included</source>
<translation>Groupes séparés, îles comprises</translation>
</message>
<message>
<source>Population</source>
<translation>Population</translation>
</message>
<message>
<source>Share of the area within the raster</source>
<translation>Part de la zone dans l'emprise du raster</translation>
</message>
<message>
<source>Share of the area on cells with a value</source>
<translation>Part de la zone sur des cellules renseignées</translation>
</message>
<message>
<source>Population of areas</source>
<translation>Population des zones</translation>
</message>
<message>
<source>WorldPop, GHSL, raster, zonal statistics, sum, people</source>
<translation>WorldPop, GHSL, raster, statistiques de zone, somme, habitants</translation>
</message>
<message>
<source>Sums a population raster over each area.

Use it to get the population that aggregation needs. If possible, use rasters of the group that your indicator is about. A cell on a border is shared by the exact fraction on each side, so small areas get the right number of people and the parts add up to the whole. The log compares the sum with the raster’s total.</source>
<translation>Fait la somme d'un raster de population sur chaque zone.

À utiliser pour obtenir la population nécessaire à l'agrégation, de préférence à partir de rasters du groupe sur lequel porte votre indicateur. Une cellule à cheval sur une limite est partagée selon la fraction exacte de chaque côté : les petites zones reçoivent le bon nombre d'habitants, et la somme des parties égale le tout. Le journal compare cette somme au total du raster.</translation>
</message>
<message>
<source>Areas with population</source>
<translation>Zones avec population</translation>
</message>
<message>
<source>The areas, with population and coverage.</source>
<translation>Les zones, avec population et coverage.</translation>
</message>
<message>
<source>People in the rasters</source>
<translation>Population des rasters</translation>
</message>
<message>
<source>Sum over the areas</source>
<translation>Somme sur les zones</translation>
</message>
<message>
<source>People outside every area</source>
<translation>Population hors de toute zone</translation>
</message>
<message>
<source>Share of people in a parent</source>
<translation>Part de la population dans une zone parente</translation>
</message>
<message>
<source>Threshold (people per km²)</source>
<translation>Seuil (habitants au km²)</translation>
</message>
<message>
<source>Urban share in the frame</source>
<translation>Part urbaine dans la base de sondage</translation>
</message>
<message>
<source>Urban share achieved</source>
<translation>Part urbaine obtenue</translation>
</message>
<message>
<source>urban, rural, threshold, density, stratification, sampling frame</source>
<translation>urbain, rural, seuil, densité, stratification, base de sondage, taux d'urbanisation</translation>
</message>
<message>
<source>Finds each area’s urban share, from a population raster and the known urban shares of larger areas.

Surveys over-sample towns, so a cluster-level model estimates urban and rural parts separately, and needs these shares to combine them. Within each parent, the densest cells are taken as urban until they hold exactly the share that the survey’s sampling frame gives.</source>
<translation>Détermine la part urbaine de chaque zone, à partir d'un raster de population et des parts urbaines connues de zones plus grandes.

Les enquêtes surreprésentent les villes : un modèle au niveau des grappes estime donc séparément l'urbain et le rural, et a besoin de ces parts pour les réunir. Dans chaque zone parente, les cellules les plus denses sont classées urbaines jusqu'à atteindre exactement la part donnée par la base de sondage de l'enquête.</translation>
</message>
<message>
<source>All people per cell, if possible for the year of the frame’s census.</source>
<translation>Population totale par cellule, de préférence pour l'année du recensement qui a servi de base de sondage.</translation>
</message>
<message>
<source>The areas whose urban share is known.</source>
<translation>Les zones dont la part urbaine est connue.</translation>
</message>
<message>
<source>Parent id</source>
<translation>Identifiant de zone parente</translation>
</message>
<message>
<source>A code or name that no two parents share.</source>
<translation>Un code ou un nom propre à chaque zone parente.</translation>
</message>
<message>
<source>Urban share of each parent</source>
<translation>Part urbaine de chaque zone parente</translation>
</message>
<message>
<source>From 0 to 1. Survey reports list it in the appendix on the sample design.</source>
<translation>De 0 à 1. Les rapports d'enquête la donnent dans l'annexe sur le plan de sondage.</translation>
</message>
<message>
<source>Rasters of the target group</source>
<translation>Rasters du groupe cible</translation>
</message>
<message>
<source>Such as women of 15 to 49 in the survey’s year. Several are summed. Default: the population rasters.</source>
<translation>Par exemple les femmes de 15 à 49 ans l'année de l'enquête. S'il y en a plusieurs, ils sont additionnés. Par défaut : les rasters de population.</translation>
</message>
<message>
<source>Cell size (metres)</source>
<translation>Taille de cellule (mètres)</translation>
</message>
<message>
<source>Sums a finer raster into cells of about this size first; 1000 is usual. 0 keeps its own cells.</source>
<translation>Agrège d'abord un raster plus fin en cellules d'environ cette taille ; 1000 est la valeur usuelle. 0 conserve ses cellules.</translation>
</message>
<message>
<source>Areas with urban share</source>
<translation>Zones avec part urbaine</translation>
</message>
<message>
<source>The areas, with urban_frac.</source>
<translation>Les zones, avec urban_frac.</translation>
</message>
<message>
<source>A GeoTIFF: 1 for urban cells, 0 for rural ones, and a fraction for cells at the threshold.</source>
<translation>Un GeoTIFF : 1 pour les cellules urbaines, 0 pour les rurales, et une fraction pour celles situées au seuil.</translation>
</message>
<message>
<source>Thresholds</source>
<translation>Seuils</translation>
</message>
<message>
<source>The parents, with their threshold and the share achieved.</source>
<translation>Les zones parentes, avec leur seuil et la part obtenue.</translation>
</message>
<message>
<source>From the tool “Direct estimates”, or as published.</source>
<translation>Issues de l'outil « Estimations directes », ou telles que publiées.</translation>
</message>
<message>
<source>Area of each direct estimate</source>
<translation>Zone de chaque estimation directe</translation>
</message>
<message>
<source>Holds the areas' ids.</source>
<translation>Contient les identifiants des zones.</translation>
</message>
<message>
<source>Needed if the table's field “indicator” holds several.</source>
<translation>Nécessaire si le champ « indicator » de la table en contient plusieurs.</translation>
</message>
<message>
<source>Shares run from 0 to 1. Default: the field that belongs to the chosen error, such as “total” for “total_se”. With neither chosen, “fixed_est” if there is one, else “estimate”.</source>
<translation>Les proportions vont de 0 à 1. Par défaut : le champ associé à l'erreur choisie, comme « total » pour « total_se ». Si aucun des deux n'est choisi, « fixed_est » s'il existe, sinon « estimate ».</translation>
</message>
<message>
<source>In the estimate's unit. Default: the field that belongs to the estimate, such as “total_se” for “total” or “fixed_se” for “fixed_est”; else “se”.</source>
<translation>Dans l'unité de l'estimation. Par défaut : le champ associé à l'estimation, comme « total_se » pour « total » ou « fixed_se » pour « fixed_est » ; sinon « se ».</translation>
</message>
<message>
<source>Variance</source>
<translation>Variance</translation>
</message>
<message>
<source>In place of the standard error, if the table gives its square.</source>
<translation>À la place de l'erreur type, si la table donne son carré.</translation>
</message>
<message>
<source>Sets the weight of estimates of exactly 0 or 1. Default: the estimate's “n_eff”, if any, else the other areas' median.</source>
<translation>Fixe le poids des estimations valant exactement 0 ou 1. Par défaut : le « n_eff » de l'estimation s'il existe, sinon la médiane des autres zones.</translation>
</message>
<message>
<source>Read the estimates as counts</source>
<translation>Lire les estimations comme des effectifs</translation>
</message>
<message>
<source>Each estimate becomes a count of events in its effective sample size. The textbook model needs it for rare outcomes.</source>
<translation>Chaque estimation devient un nombre d'événements dans son échantillon effectif. Le modèle de manuel en a besoin pour les phénomènes rares.</translation>
</message>
<message>
<source>Pool the sampling variances</source>
<translation>Mettre en commun les variances d'échantillonnage</translation>
</message>
<message>
<source>Averages each area's variance with the others', and takes the result as known. It needs the fields n_obs and n_clusters. With those fields, the default model does better.</source>
<translation>Fait la moyenne de la variance de chaque zone et de celles des autres, et suppose le résultat connu. Exige les champs n_obs et n_clusters. Avec ces champs, le modèle par défaut fait mieux.</translation>
</message>
<message>
<source>Population rasters</source>
<translation>Rasters de population</translation>
</message>
<message>
<source>People per cell. Several are summed, such as age groups or the tiles of one map.</source>
<translation>Habitants par cellule. S'il y en a plusieurs, comme des groupes d'âge ou les tuiles d'une carte, ils sont additionnés.</translation>
</message>
<message>
<source>Covariate rasters</source>
<translation>Rasters de covariables</translation>
</message>
<message>
<source>Continuous values, on any grids and in any CRSs.</source>
<translation>Des valeurs continues, quels que soient la grille et le SCR.</translation>
</message>
<message>
<source>Names of the covariates</source>
<translation>Noms des covariables</translation>
</message>
<message>
<source>A field name for each raster, in order, with commas between. Default: the layers’ names.</source>
<translation>Un nom de champ par raster, dans l'ordre, séparés par des virgules. Par défaut : les noms des couches.</translation>
</message>
<message>
<source>The population rasters hold people per km²</source>
<translation>Les rasters de population sont en habitants au km²</translation>
</message>
<message>
<source>Each cell is then multiplied by its true area.</source>
<translation>Chaque cellule est alors multipliée par sa superficie réelle.</translation>
</message>
<message>
<source>Extra no-data value</source>
<translation>Valeur NoData supplémentaire</translation>
</message>
<message>
<source>A code that is taken as no data in every raster of this run. Their own no-data values still apply.</source>
<translation>Un code traité comme une absence de donnée dans tous les rasters de cette exécution. Leurs propres valeurs NoData s'appliquent toujours.</translation>
</message>
<message>
<source>The points were displaced as DHS does it</source>
<translation>Les points ont été déplacés selon la méthode des EDS</translation>
</message>
<message>
<source>Averages over 2 km (urban) or up to 10 km (rural). Turn it off for true locations.</source>
<translation>Calcule la moyenne sur 2 km (urbain) ou jusqu'à 10 km (rural). À désactiver pour des positions exactes.</translation>
</message>
<message>
<source>Share covered</source>
<translation>Part couverte</translation>
</message>
<message>
<source>“{layer}” is a web service or a virtual layer. Export it as a GeoTIFF first.</source>
<translation>« {layer} » est un service web ou une couche virtuelle. Exportez-la d'abord en GeoTIFF.</translation>
</message>
<message>
<source>The no-data value of “{layer}” is switched off in its properties, so {value:g} counts as a value.</source>
<translation>La valeur NoData de « {layer} » est désactivée dans ses propriétés : {value:g} compte donc comme une valeur.</translation>
</message>
<message>
<source>Holds the areas' ids. Without it, give the cluster points.</source>
<translation>Contient les identifiants des zones. À défaut, fournissez les points des grappes.</translation>
</message>
<message>
<source>A point per cluster, if the survey has no field for the areas.</source>
<translation>Un point par grappe, si l'enquête n'a pas de champ pour les zones.</translation>
</message>
<message>
<source>Automatic treats 0/1 values, or whole events within whole trials, as a share. It treats anything else with trials as a rate, and the rest as an amount.</source>
<translation>« Automatique » traite comme une proportion les valeurs 0/1, ou des nombres entiers d'événements parmi des nombres entiers d'essais ; comme un taux tout autre cas avec des essais ; et le reste comme une quantité.</translation>
</message>
<message>
<source>From 0 to 1. With the urban field, it allows a model of clusters.</source>
<translation>De 0 à 1. Avec le champ du milieu de résidence, elle permet un modèle des grappes.</translation>
</message>
<message>
<source>Example data</source>
<translation>Données d'exemple</translation>
</message>
<message>
<source>sample, demo, tutorial, made-up country, truth</source>
<translation>exemple, démonstration, tutoriel, pays fictif, vraies valeurs</translation>
</message>
<message>
<source>Creates an artificial country, with boundaries, a survey, cluster points, rasters, a census and the true values.

Use it to learn the other tools, and to see how near their estimates come to the truth. Start by estimating “stunted” with the guided tool. As in real surveys, towns are over-sampled, some districts have no cluster, and a few points are in the sea or at (0, 0).</source>
<translation>Crée un pays fictif, avec des limites, une enquête, les points des grappes, des rasters, un recensement et les vraies valeurs.

À utiliser pour apprendre les autres outils, et voir à quel point leurs estimations approchent la vérité. Commencez par estimer « stunted » avec l'outil guidé. Comme dans les vraies enquêtes, les villes sont surreprésentées, certains districts n'ont aucune grappe, et quelques points sont en mer ou en (0, 0).</translation>
</message>
<message>
<source>A whole number from 0 up. Each gives another country.</source>
<translation>Un entier positif ou nul. Chacun donne un autre pays.</translation>
</message>
<message>
<source>Replace files of the same names</source>
<translation>Remplacer les fichiers de même nom</translation>
</message>
<message>
<source>Otherwise the tool stops if the folder holds other data under one of its file names.</source>
<translation>Sinon, l'outil s'arrête si le dossier contient d'autres données sous l'un de ses noms de fichier.</translation>
</message>
<message>
<source>Thirteen files are saved here.</source>
<translation>Treize fichiers sont enregistrés ici.</translation>
</message>
<message>
<source>Districts</source>
<translation>Districts</translation>
</message>
<message>
<source>Provinces</source>
<translation>Provinces</translation>
</message>
<message>
<source>True values</source>
<translation>Vraies valeurs</translation>
</message>
<message>
<source>Population raster</source>
<translation>Raster de population</translation>
</message>
<message>
<source>Night lights raster</source>
<translation>Raster des lumières nocturnes</translation>
</message>
<message>
<source>Remoteness raster</source>
<translation>Raster de l'éloignement</translation>
</message>
<message>
<source>Three survey rounds</source>
<translation>Trois vagues d'enquête</translation>
</message>
<message>
<source>True values by year</source>
<translation>Vraies valeurs par année</translation>
</message>
<message>
<source>Chance of being publishable</source>
<translation>Probabilité d'être publiable</translation>
</message>
<message>
<source>Expected CV, direct</source>
<translation>CV attendu, direct</translation>
</message>
<message>
<source>Expected CV, with the model</source>
<translation>CV attendu, avec le modèle</translation>
</message>
<message>
<source>Clusters needed, direct</source>
<translation>Grappes nécessaires, direct</translation>
</message>
<message>
<source>Clusters needed, with the model</source>
<translation>Grappes nécessaires, avec le modèle</translation>
</message>
<message>
<source>Value assumed</source>
<translation>Valeur supposée</translation>
</message>
<message>
<source>Allocation</source>
<translation>Allocation</translation>
</message>
<message>
<source>Publishable areas expected</source>
<translation>Zones publiables attendues</translation>
</message>
<message>
<source>Plan the next survey</source>
<translation>Planifier la prochaine enquête</translation>
</message>
<message>
<source>sample size, allocation, clusters, design effect, precision, budget, power</source>
<translation>taille d'échantillon, allocation, grappes, effet de plan, précision, budget, puissance</translation>
</message>
<message>
<source>Says how many clusters each area needs for its estimate to be publishable, with and without the model.

It uses this survey's design effects, and the fit's errors and quality rules. Give a total to get the allocation that makes the most areas publishable. The curve shows what a larger or smaller survey would give.

The next survey is assumed to have clusters of the same size, and to use each area as a stratum.</source>
<translation>Indique combien de grappes il faut dans chaque zone pour que son estimation soit publiable, avec et sans le modèle.

L'outil utilise les effets de plan de cette enquête, ainsi que les erreurs et les règles de qualité de l'ajustement. Indiquez un total pour obtenir l'allocation qui rend le plus de zones publiables. La courbe montre ce que donnerait une enquête plus grande ou plus petite.

La prochaine enquête est supposée avoir des grappes de même taille, et chaque zone pour strate.</translation>
</message>
<message>
<source>The areas that the fit was made for.</source>
<translation>Les zones pour lesquelles l'ajustement a été fait.</translation>
</message>
<message>
<source>Clusters in all</source>
<translation>Nombre total de grappes</translation>
</message>
<message>
<source>The number to divide among the areas. Leave it empty to give each area what it needs.</source>
<translation>Le nombre à répartir entre les zones. Laissez vide pour donner à chaque zone ce qu'il lui faut.</translation>
</message>
<message>
<source>Plan for the model's estimates</source>
<translation>Planifier pour les estimations du modèle</translation>
</message>
<message>
<source>Untick it to plan for direct estimates, which need more clusters.</source>
<translation>Décochez pour planifier des estimations directes, qui exigent plus de grappes.</translation>
</message>
<message>
<source>Fewest clusters in an area</source>
<translation>Minimum de grappes par zone</translation>
</message>
<message>
<source>With fewer than two, an area's own error can't be measured.</source>
<translation>Avec moins de deux, l'erreur propre à une zone ne peut pas être mesurée.</translation>
</message>
<message>
<source>Most clusters in an area</source>
<translation>Maximum de grappes par zone</translation>
</message>
<message>
<source>An area that needs more is marked, and gets the minimum number of clusters.</source>
<translation>Une zone qui en exige davantage est signalée, et reçoit le nombre minimal de grappes.</translation>
</message>
<message>
<source>For the allocation by population. Default: the one saved in the fit.</source>
<translation>Pour l'allocation selon la population. Par défaut : celle enregistrée dans l'ajustement.</translation>
</message>
<message>
<source>Survey plan</source>
<translation>Plan de l'enquête</translation>
</message>
<message>
<source>The areas with their clusters and expected errors.</source>
<translation>Les zones, avec leurs grappes et leurs erreurs attendues.</translation>
</message>
<message>
<source>Curve</source>
<translation>Courbe</translation>
</message>
<message>
<source>A picture of the publishable areas against the size of the sample.</source>
<translation>Un graphique des zones publiables selon la taille de l'échantillon.</translation>
</message>
<message>
<source>Table of the curve</source>
<translation>Table de la courbe</translation>
</message>
<message>
<source>A row per total, method and allocation.</source>
<translation>Une ligne par total, méthode et allocation.</translation>
</message>
<message>
<source>Simulate a survey</source>
<translation>Simuler une enquête</translation>
</message>
<message>
<source>synthetic, population, two-stage, sample, truth, practice</source>
<translation>synthétique, population, deux degrés, échantillon, vraies valeurs, exercice</translation>
</message>
<message>
<source>Creates an artificial population on your own areas, and draws a stratified two-stage survey of it.

Use it to try an estimator where the truth is known, or to see what a planned survey would give. The survey has the fields “value” and “trials”, “weight”, “cluster”, “stratum” and “urban”, and names each respondent's area (“area_id”) and parent (“parent_id”). To repeat this many times and score the estimators, use “Simulation study”.</source>
<translation>Crée une population fictive sur vos propres zones, et en tire une enquête stratifiée à deux degrés.

À utiliser pour essayer un estimateur quand la vérité est connue, ou pour voir ce que donnerait une enquête en projet. L'enquête a les champs « value » et « trials », « weight », « cluster », « stratum » et « urban », et indique la zone (« area_id ») et la zone parente (« parent_id ») de chaque personne enquêtée. Pour répéter l'opération de nombreuses fois et évaluer les estimateurs, utilisez « Étude par simulation ».</translation>
</message>
<message>
<source>The areas with their true value, and the fields that were simulated.</source>
<translation>Les zones avec leur vraie valeur et les champs simulés.</translation>
</message>
<message>
<source>Simulated survey</source>
<translation>Enquête simulée</translation>
</message>
<message>
<source>A row per respondent.</source>
<translation>Une ligne par personne enquêtée.</translation>
</message>
<message>
<source>Root mean squared error</source>
<translation>Racine de l'erreur quadratique moyenne</translation>
</message>
<message>
<source>Mean relative error</source>
<translation>Erreur relative moyenne</translation>
</message>
<message>
<source>Coverage of the intervals</source>
<translation>Taux de couverture des intervalles</translation>
</message>
<message>
<source>Width of the intervals</source>
<translation>Largeur des intervalles</translation>
</message>
<message>
<source>R² inside parents</source>
<translation>R² au sein des zones parentes</translation>
</message>
<message>
<source>Correlation inside parents</source>
<translation>Corrélation au sein des zones parentes</translation>
</message>
<message>
<source>{score}: Monte Carlo error</source>
<translation>{score} : erreur de Monte-Carlo</translation>
</message>
<message>
<source>Mean true value</source>
<translation>Vraie valeur moyenne</translation>
</message>
<message>
<source>Areas without an estimate</source>
<translation>Zones sans estimation</translation>
</message>
<message>
<source>Areas without an interval</source>
<translation>Zones sans intervalle</translation>
</message>
<message>
<source>Replicates scored</source>
<translation>Réplications évaluées</translation>
</message>
<message>
<source>Surveys that could not be fitted</source>
<translation>Enquêtes n'ayant pas pu être ajustées</translation>
</message>
<message>
<source>Fits that did not converge</source>
<translation>Ajustements n'ayant pas convergé</translation>
</message>
<message>
<source>Simulation study</source>
<translation>Étude par simulation</translation>
</message>
<message>
<source>monte carlo, replicates, coverage, bias, rmse, disaggregation, sample size, dask</source>
<translation>monte-carlo, réplications, couverture, biais, rmse, reqm, désagrégation, taille d'échantillon, dask</translation>
</message>
<message>
<source>Draws many surveys of artificial populations on your own areas, and scores estimators against the truth.

Use it before you trust a method, especially disaggregation, whose detail no survey can check. The result depends on how much the covariates explain, so try an optimistic setting and a pessimistic one. Each score has a Monte Carlo error: differences below twice that may be due to chance.

A model takes a second or more per replicate. Choose a folder to keep finished replicates: a cancelled study then resumes, and more replicates or models can be added later.</source>
<translation>Tire de nombreuses enquêtes dans des populations fictives sur vos propres zones, et évalue les estimateurs par rapport à la vérité.

À utiliser avant de vous fier à une méthode, surtout à la désagrégation, dont aucune enquête ne peut vérifier le détail. Le résultat dépend du pouvoir explicatif des covariables : essayez donc un réglage optimiste et un réglage pessimiste. Chaque score a une erreur de Monte-Carlo : un écart inférieur au double de celle-ci peut être dû au hasard.

Un modèle prend une seconde ou plus par réplication. Choisissez un dossier pour conserver les réplications terminées : une étude annulée peut alors reprendre, et d'autres réplications ou modèles peuvent s'y ajouter plus tard.</translation>
</message>
<message>
<source>Estimators</source>
<translation>Estimateurs</translation>
</message>
<message>
<source>Those marked “area known” see each cluster's area. The others see only its parent.</source>
<translation>Ceux marqués « zone connue » voient la zone de chaque grappe. Les autres ne voient que sa zone parente.</translation>
</message>
<message>
<source>How many surveys to draw, from 1 to 100,000.</source>
<translation>Le nombre d'enquêtes à tirer, de 1 à 100 000.</translation>
</message>
<message>
<source>Draw new noise for each survey</source>
<translation>Tirer un nouveau bruit pour chaque enquête</translation>
</message>
<message>
<source>Turn it off to survey one population again and again, which shows each area's bias.</source>
<translation>À désactiver pour enquêter toujours sur la même population, ce qui montre le biais de chaque zone.</translation>
</message>
<message>
<source>Scores by area</source>
<translation>Scores par zone</translation>
</message>
<message>
<source>The areas with each estimator's error, bias and coverage.</source>
<translation>Les zones avec l'erreur, le biais et le taux de couverture de chaque estimateur.</translation>
</message>
<message>
<source>Scores</source>
<translation>Scores</translation>
</message>
<message>
<source>A row per estimator, with Monte Carlo errors.</source>
<translation>Une ligne par estimateur, avec les erreurs de Monte-Carlo.</translation>
</message>
<message>
<source>A row per area and estimator, with Monte Carlo errors.</source>
<translation>Une ligne par zone et par estimateur, avec les erreurs de Monte-Carlo.</translation>
</message>
<message>
<source>Folder for finished replicates</source>
<translation>Dossier des réplications terminées</translation>
</message>
<message>
<source>Choose the same folder again to resume. It can hold only one study.</source>
<translation>Choisissez de nouveau le même dossier pour reprendre. Il ne peut contenir qu'une étude.</translation>
</message>
<message>
<source>No folder was chosen for finished replicates, so cancelling loses them.</source>
<translation>Aucun dossier n'a été choisi pour les réplications terminées : elles seront perdues en cas d'annulation.</translation>
</message>
<message>
<source>Finished replicates are kept in {folder}, even if you cancel.</source>
<translation>Les réplications terminées sont conservées dans {folder}, même si vous annulez.</translation>
</message>
<message>
<source>{name}: root mean squared error {rmse:.3g}.</source>
<translation>{name} : racine de l'erreur quadratique moyenne de {rmse:.3g}.</translation>
</message>
<message>
<source>{cover:.1%} of its intervals contained the true value.</source>
<translation>{cover:.1%} de ses intervalles contenaient la vraie valeur.</translation>
</message>
<message>
<source>Areas without an estimate, left out of its scores: {no_value:.1f} on average.</source>
<translation>Zones sans estimation, exclues de ses scores : {no_value:.1f} en moyenne.</translation>
</message>
<message>
<source>A standard deviation from 0 to 2, on the logit or log scale: 0.1 is about 10% in the odds or the rate.</source>
<translation>Un écart type de 0 à 2, sur l'échelle logit ou log : 0.1 représente environ 10 % de la cote ou du taux.</translation>
</message>
<message>
<source>From -3 to 3, on the logit or log scale: -0.4 lowers the odds or the rate by a third.</source>
<translation>De -3 à 3, sur l'échelle logit ou log : -0.4 réduit d'un tiers la cote ou le taux.</translation>
</message>
<message>
<source>The larger areas. The rural and the urban part of each are the strata.</source>
<translation>Les zones plus grandes. Leurs parties rurale et urbaine forment les strates.</translation>
</message>
<message>
<source>People in each area. Needed, unless you give a population by group.</source>
<translation>Population de chaque zone. Nécessaire, sauf si vous fournissez une population par groupe.</translation>
</message>
<message>
<source>Fields that affect the outcome, and that the models may use. Default: two simulated fields.</source>
<translation>Champs dont dépend la variable d'intérêt, et que les modèles peuvent utiliser. Par défaut : deux champs simulés.</translation>
</message>
<message>
<source>From 0 to 1. Default: simulated.</source>
<translation>De 0 à 1. Par défaut : simulée.</translation>
</message>
<message>
<source>A rate per person and year (log)</source>
<translation>Un taux par personne et par an (log)</translation>
</message>
<message>
<source>A share is asked as yes or no. A rate is a count of events over about four years.</source>
<translation>Une proportion se mesure par oui ou non. Un taux est un nombre d'événements sur environ quatre ans.</translation>
</message>
<message>
<source>National mean</source>
<translation>Moyenne nationale</translation>
</message>
<message>
<source>A share, or a rate up to 100.</source>
<translation>Une proportion, ou un taux jusqu'à 100.</translation>
</message>
<message>
<source>Clusters in the survey</source>
<translation>Grappes de l'enquête</translation>
</message>
<message>
<source>From 2 to 50,000, shared among the strata by the square root of their size. Default: five per area.</source>
<translation>De 2 à 50 000, réparties entre les strates selon la racine carrée de leur taille. Par défaut : cinq par zone.</translation>
</message>
<message>
<source>Respondents per cluster</source>
<translation>Personnes enquêtées par grappe</translation>
</message>
<message>
<source>From 1 to 100.</source>
<translation>De 1 à 100.</translation>
</message>
<message>
<source>Spread from the covariates</source>
<translation>Dispersion due aux covariables</translation>
</message>
<message>
<source>Spread from a covariate that models can't see</source>
<translation>Dispersion due à une covariable cachée aux modèles</translation>
</message>
<message>
<source>Spatial noise between areas</source>
<translation>Bruit spatial entre zones</translation>
</message>
<message>
<source>Independent noise between areas</source>
<translation>Bruit indépendant entre zones</translation>
</message>
<message>
<source>Noise between clusters</source>
<translation>Bruit entre grappes</translation>
</message>
<message>
<source>Gap from rural to urban</source>
<translation>Écart du rural à l'urbain</translation>
</message>
<message>
<source>Gap from the first group of a field to its last</source>
<translation>Écart du premier au dernier groupe d'un champ</translation>
</message>
<message>
<source>Skewness of the noise</source>
<translation>Asymétrie du bruit</translation>
</message>
<message>
<source>From -2 to 2. Above 0, a few areas and clusters are far above the others. 0 is normal noise.</source>
<translation>De -2 à 2. Au-dessus de 0, quelques zones et grappes sont très au-dessus des autres. 0 donne un bruit de loi normale.</translation>
</message>
<message>
<source>More noise in small areas</source>
<translation>Plus de bruit dans les petites zones</translation>
</message>
<message>
<source>From 0 to 1. At 1, an area with a quarter of the people has twice the noise. At 0, size does not matter.</source>
<translation>De 0 à 1. À 1, une zone quatre fois moins peuplée a deux fois plus de bruit. À 0, la taille ne compte pas.</translation>
</message>
<message>
<source>Unequal noise between clusters</source>
<translation>Bruit inégal entre grappes</translation>
</message>
<message>
<source>From 0 to 1. At 0.5, clusters vary over seven times as much in some areas as in others. At 0, equally.</source>
<translation>De 0 à 1. À 0.5, les grappes varient plus de sept fois plus dans certaines zones que dans d'autres. À 0, elles varient autant partout.</translation>
</message>
<message>
<source>Spread of the urban gap between areas</source>
<translation>Dispersion de l'écart urbain-rural entre zones</translation>
</message>
<message>
<source>Fields of the population by group, such as sex or age.</source>
<translation>Champs de la population par groupe, comme le sexe ou l'âge.</translation>
</message>
<message>
<source>A row per respondent, or per cluster when trials are given.</source>
<translation>Une ligne par personne enquêtée, ou par grappe si des essais sont fournis.</translation>
</message>
<message>
<source>Outcome</source>
<translation>Variable d'intérêt</translation>
</message>
<message>
<source>0/1, yes/no, a count or an amount.</source>
<translation>0/1, yes/no, un effectif ou une quantité.</translation>
</message>
<message>
<source>Trials or exposure</source>
<translation>Essais ou exposition</translation>
</message>
<message>
<source>How many people or years each row's outcome refers to. Leave it empty if each row is one person.</source>
<translation>Le nombre de personnes ou d'années sur lequel porte la valeur de chaque ligne. Laissez vide si chaque ligne est une personne.</translation>
</message>
<message>
<source>Area of each survey row</source>
<translation>Zone de chaque ligne de l'enquête</translation>
</message>
<message>
<source>Survey weight</source>
<translation>Poids de sondage</translation>
</message>
<message>
<source>Leave it empty if all rows have the same weight.</source>
<translation>Laissez vide si toutes les lignes ont le même poids.</translation>
</message>
<message>
<source>Cluster of each survey row</source>
<translation>Grappe de chaque ligne de l'enquête</translation>
</message>
<message>
<source>The primary sampling unit. Leave it empty only if rows were drawn one by one.</source>
<translation>L'unité primaire d'échantillonnage. Ne laissez vide que si les lignes ont été tirées une à une.</translation>
</message>
<message>
<source>Strata</source>
<translation>Strates</translation>
</message>
<message>
<source>The design's strata. Several fields are crossed, such as region and residence.</source>
<translation>Les strates du plan de sondage. Plusieurs champs sont croisés, comme la région et le milieu de résidence.</translation>
</message>
<message>
<source>Finite population correction</source>
<translation>Correction pour population finie</translation>
</message>
<message>
<source>The number of clusters in each stratum's population, or the fraction sampled.</source>
<translation>Le nombre de grappes dans la population de chaque strate, ou le taux de sondage.</translation>
</message>
<message>
<source>Urban or rural</source>
<translation>Milieu de résidence (urbain ou rural)</translation>
</message>
<message>
<source>1/0, U/R, urban/rural, or 1/2 as in DHS.</source>
<translation>1/0, U/R, urban/rural, ou 1/2 comme dans les EDS.</translation>
</message>
<message>
<source>Groups</source>
<translation>Groupes</translation>
</message>
<message>
<source>Fields such as sex or age band. Each group gets its own rows in the long table.</source>
<translation>Des champs comme le sexe ou la tranche d'âge. Chaque groupe a ses propres lignes dans la table longue.</translation>
</message>
<message>
<source>For several rounds in one table: each row's year, such as 2015 or 2015-16. Times are never added up.</source>
<translation>Pour plusieurs vagues dans une même table : l'année de chaque ligne, comme 2015 ou 2015-16. Les périodes ne sont jamais additionnées.</translation>
</message>
<message>
<source>Survey round</source>
<translation>Vague d'enquête</translation>
</message>
<message>
<source>Names each row's survey, where several surveys report on one time or one survey on several times. Default: each time is a survey of its own.</source>
<translation>Désigne l'enquête de chaque ligne, si plusieurs enquêtes portent sur une même période ou une enquête sur plusieurs périodes. Par défaut : chaque période est une enquête distincte.</translation>
</message>
<message>
<source>A point per survey cluster.</source>
<translation>Un point par grappe de l'enquête.</translation>
</message>
<message>
<source>Cluster id</source>
<translation>Identifiant de grappe</translation>
</message>
<message>
<source>Holds the same ids as the survey's clusters.</source>
<translation>Contient les mêmes identifiants que les grappes de l'enquête.</translation>
</message>
<message>
<source>Urban or rural cluster</source>
<translation>Grappe urbaine ou rurale</translation>
</message>
<message>
<source>URBAN_RURA in DHS files. Without it, all clusters count as rural.</source>
<translation>URBAN_RURA dans les fichiers EDS. Sans ce champ, toutes les grappes sont tenues pour rurales.</translation>
</message>
<message>
<source>Snap up to (metres)</source>
<translation>Rattacher jusqu'à (mètres)</translation>
</message>
<message>
<source>A point in no area gets the nearest one within this distance: 0 or more. DHS moves points up to 10 km.</source>
<translation>Un point hors de toute zone reçoit la plus proche dans cette distance : 0 ou plus. Les EDS déplacent les points jusqu'à 10 km.</translation>
</message>
<message>
<source>The areas to estimate, with a row per area. A table without geometry works too.</source>
<translation>Les zones à estimer, une par ligne. Une table sans géométrie convient aussi.</translation>
</message>
<message>
<source>A polygon per area.</source>
<translation>Un polygone par zone.</translation>
</message>
<message>
<source>Shown beside the id in messages, the long table and the report.</source>
<translation>Affiché à côté de l'identifiant dans les messages, la table longue et le rapport.</translation>
</message>
<message>
<source>Covariates</source>
<translation>Covariables</translation>
</message>
<message>
<source>Fields of the areas that help to predict the outcome. Numeric fields are used as amounts, and text fields as categories.</source>
<translation>Champs des zones qui aident à prédire la variable d'intérêt. Les champs numériques sont utilisés comme des quantités, et les champs de texte comme des catégories.</translation>
</message>
<message>
<source>Covariates whose numbers are categories</source>
<translation>Covariables dont les nombres sont des catégories</translation>
</message>
<message>
<source>Fields such as a zone coded 1 to 4, whose numbers are codes and not amounts.</source>
<translation>Champs tels qu'une région codée de 1 à 4, dont les nombres sont des codes et non des quantités.</translation>
</message>
<message>
<source>People in each area: if possible, only those whom the indicator is about.</source>
<translation>Population de chaque zone, de préférence celle du groupe sur lequel porte l'indicateur.</translation>
</message>
<message>
<source>People whom the indicator is about. Gives counts beside the shares.</source>
<translation>Personnes sur lesquelles porte l'indicateur. Donne des effectifs en plus des proportions.</translation>
</message>
<message>
<source>The larger area that contains each area.</source>
<translation>La zone plus grande qui contient chaque zone.</translation>
</message>
<message>
<source>The one to map, if the fit has several. Default: the first.</source>
<translation>Celui à cartographier, si l'ajustement en a plusieurs. Par défaut : le premier.</translation>
</message>
<message>
<source>Group to map</source>
<translation>Groupe à cartographier</translation>
</message>
<message>
<source>Such as “female” or “sex=female, age=15-19”. Default: all groups together.</source>
<translation>Par exemple « female » ou « sex=female, age=15-19 ». Par défaut : tous groupes confondus.</translation>
</message>
<message>
<source>Time to map</source>
<translation>Période à cartographier</translation>
</message>
<message>
<source>If there are several times, the one to show, such as 2015. Default: the last with data.</source>
<translation>S'il y a plusieurs périodes, celle à afficher, comme 2015. Par défaut : la dernière avec des données.</translation>
</message>
<message>
<source>Interval level</source>
<translation>Niveau des intervalles</translation>
</message>
<message>
<source>From 0.5 to 0.999; 0.95 gives 95% intervals.</source>
<translation>De 0.5 à 0.999 ; 0.95 donne des intervalles à 95 %.</translation>
</message>
<message>
<source>Random seed</source>
<translation>Graine aléatoire</translation>
</message>
<message>
<source>A whole number from 0 up. The same inputs and seed give the same result.</source>
<translation>Un entier positif ou nul. Les mêmes entrées et la même graine donnent le même résultat.</translation>
</message>
<message>
<source>Replicates</source>
<translation>Réplications</translation>
</message>
<message>
<source>How often the work is repeated, a whole number. More replicates give more stable errors and take longer.</source>
<translation>Le nombre de répétitions du calcul, un entier. Plus de réplications donnent des erreurs plus stables et prennent plus de temps.</translation>
</message>
<message>
<source>Folds</source>
<translation>Blocs de validation</translation>
</message>
<message>
<source>The areas are split into this many folds, each left out in turn: 2 or more. 0 leaves out one area at a time.</source>
<translation>Le nombre de blocs entre lesquels les zones sont réparties, pour être mis de côté tour à tour : 2 ou plus. 0 met de côté une zone à la fois.</translation>
</message>
<message>
<source>Dask scheduler</source>
<translation>Ordonnanceur Dask</translation>
</message>
<message>
<source>An address such as tcp://127.0.0.1:8786. The input data is sent to that cluster, so name only one that you trust. Leave it empty to work on this computer; the numbers are the same.</source>
<translation>Une adresse comme tcp://127.0.0.1:8786. Les données en entrée sont envoyées à ce cluster de calcul : n'en indiquez qu'un de confiance. Laissez vide pour travailler sur cet ordinateur ; les résultats sont les mêmes.</translation>
</message>
<message>
<source>Choice of predictors</source>
<translation>Choix des prédicteurs</translation>
</message>
<message>
<source>Leaves out the fields that do not help. BIC keeps fewer than AIC. Use the lasso for many candidates.</source>
<translation>Exclut les champs inutiles. Le BIC en garde moins que l'AIC. Utilisez le lasso si les candidats sont nombreux.</translation>
</message>
<message>
<source>None: keep all</source>
<translation>Aucune : tout garder</translation>
</message>
<message>
<source>By AIC</source>
<translation>Selon l'AIC</translation>
</message>
<message>
<source>By BIC</source>
<translation>Selon le BIC</translation>
</message>
<message>
<source>Lasso, then pruning by variance inflation</source>
<translation>Lasso, puis élagage selon l'inflation de la variance</translation>
</message>
<message>
<source>Textbook model</source>
<translation>Modèle de manuel</translation>
</message>
<message>
<source>Fits the model as textbooks and other programs do, to compare with them. Its limits are often too narrow.</source>
<translation>Ajuste le modèle comme le font les manuels et d'autres programmes, pour s'y comparer. Ses intervalles sont souvent trop étroits.</translation>
</message>
<message>
<source>Map over time</source>
<translation>Carte temporelle</translation>
</message>
<message>
<source>With a time field: every area at every time, in one set of classes. Play it with the Temporal Controller.</source>
<translation>Avec un champ de période : chaque zone à chaque période, avec les mêmes classes. Animez-la avec le contrôleur temporel.</translation>
</message>
<message>
<source>Survey file</source>
<translation>Fichier d'enquête</translation>
</message>
<message>
<source>A zip from the DHS Program can be given as it is.</source>
<translation>Un zip du programme DHS (EDS) peut être fourni tel quel.</translation>
</message>
<message>
<source>Fields to keep</source>
<translation>Champs à conserver</translation>
</message>
<message>
<source>Names with commas between; * stands for any letters, as in v001, v005, b3_*. Default: all.</source>
<translation>Des noms séparés par des virgules ; * remplace n'importe quels caractères, comme dans v001, v005, b3_*. Par défaut : tous.</translation>
</message>
<message>
<source>Aggregate to larger areas</source>
<translation>Agréger en zones plus grandes</translation>
</message>
<message>
<source>province, region, national, total, dissolve, population-weighted</source>
<translation>province, région, national, total, regrouper, pondéré par la population</translation>
</message>
<message>
<source>Turns the estimates of a fit into estimates for larger areas, or for the whole country.

Each draw of the fit is averaged by population, so the errors allow for the correlation between areas. Averaging the estimates in a spreadsheet can't do that. The polygons of each parent are dissolved.</source>
<translation>Transforme les estimations d'un ajustement en estimations pour des zones plus grandes, ou pour tout le pays.

La moyenne pondérée par la population est calculée pour chaque tirage de l'ajustement : les erreurs tiennent donc compte de la corrélation entre zones, ce que ne permet pas une moyenne des estimations dans un tableur. Les polygones de chaque zone parente sont regroupés.</translation>
</message>
<message>
<source>The larger area that contains each area. Leave it empty for one national figure.</source>
<translation>La zone plus grande qui contient chaque zone. Laissez vide pour un seul chiffre national.</translation>
</message>
<message>
<source>Benchmark to trusted figures</source>
<translation>Caler sur des chiffres de référence</translation>
</message>
<message>
<source>calibrate, rake, add up, consistent, official, national total</source>
<translation>calage, étalonnage, benchmarking, marges, somme, cohérence, officiel, total national</translation>
</message>
<message>
<source>Adjusts area estimates so that they add up to the figures already published for larger areas.

Use it last, before you publish, so that districts agree with their province or the nation. Every draw of the fit is adjusted, so the limits are updated too. The former values stay in “unbench” and “unbench_se”.</source>
<translation>Cale les estimations des zones pour que leur agrégation redonne les chiffres déjà publiés pour des zones plus grandes.

À utiliser en dernier, avant de publier, pour que les districts concordent avec leur province ou avec le pays. Chaque tirage de l'ajustement est calé : les bornes sont donc aussi mises à jour. Les anciennes valeurs restent dans « unbench » et « unbench_se ».</translation>
</message>
<message>
<source>Trusted figures</source>
<translation>Chiffres de référence</translation>
</message>
<message>
<source>A row per parent, or one row for the nation.</source>
<translation>Une ligne par zone parente, ou une seule ligne pour le pays.</translation>
</message>
<message>
<source>Parent of each figure</source>
<translation>Zone parente de chaque chiffre</translation>
</message>
<message>
<source>Time of each figure</source>
<translation>Période de chaque chiffre</translation>
</message>
<message>
<source>For a fit with several times. Default: the field “time”.</source>
<translation>Pour un ajustement sur plusieurs périodes. Par défaut : le champ « time ».</translation>
</message>
<message>
<source>National figures</source>
<translation>Chiffres nationaux</translation>
</message>
<message>
<source>A second table, with the same fields, whose figures for all areas together are also matched.</source>
<translation>Une seconde table, avec les mêmes champs, dont les chiffres pour l'ensemble des zones sont aussi respectés.</translation>
</message>
<message>
<source>Match the figures of groups too</source>
<translation>Respecter aussi les chiffres des groupes</translation>
</message>
<message>
<source>Such as the figures for women and for men. The table's group fields need the same names as the fit's.</source>
<translation>Par exemple les chiffres des femmes et des hommes. Les champs de groupe de la table doivent avoir les mêmes noms que ceux de l'ajustement.</translation>
</message>
<message>
<source>Benchmark every indicator</source>
<translation>Caler tous les indicateurs</translation>
</message>
<message>
<source>All that the table names. The categories of one outcome are always benchmarked together.</source>
<translation>Tous ceux que la table désigne. Les catégories d'une même variable d'intérêt sont toujours calées ensemble.</translation>
</message>
<message>
<source>Where the figures come from</source>
<translation>Origine des chiffres</translation>
</message>
<message>
<source>The first two match the figures exactly, and only the first adds their errors to the estimates. The third treats the figures as extra data, so the sums come close to them.</source>
<translation>Les deux premières options respectent exactement les chiffres, et seule la première ajoute leurs erreurs aux estimations. La troisième traite les chiffres comme des données supplémentaires : les sommes s'en approchent donc.</translation>
</message>
<message>
<source>The same survey</source>
<translation>La même enquête</translation>
</message>
<message>
<source>A census or register, without error</source>
<translation>Un recensement ou un registre, sans erreur</translation>
</message>
<message>
<source>Another survey</source>
<translation>Une autre enquête</translation>
</message>
<message>
<source>The figures are totals</source>
<translation>Les chiffres sont des totaux</translation>
</message>
<message>
<source>Such as numbers of people, rather than shares or means.</source>
<translation>Par exemple des nombres de personnes, plutôt que des proportions ou des moyennes.</translation>
</message>
<message>
<source>Automatic shifts the logits of shares, which keeps their range and order, and scales other amounts.</source>
<translation>« Automatique » décale les logits des proportions, ce qui préserve leur plage et leur ordre, et multiplie les autres quantités par un facteur.</translation>
</message>
<message>
<source>Logit shift</source>
<translation>Décalage du logit</translation>
</message>
<message>
<source>Ratio</source>
<translation>Ratio</translation>
</message>
<message>
<source>Ratio of the complement</source>
<translation>Ratio du complément</translation>
</message>
<message>
<source>Difference: the least certain areas change most</source>
<translation>Différence : les zones les moins précises changent le plus</translation>
</message>
<message>
<source>Largest change to make figures agree</source>
<translation>Modification maximale pour faire concorder les chiffres</translation>
</message>
<message>
<source>As a share of each figure: 0.01 allows 1%. Figures that contradict each other by more are refused.</source>
<translation>En proportion de chaque chiffre : 0.01 autorise 1 %. Les chiffres qui se contredisent davantage sont refusés.</translation>
</message>
<message>
<source>The one to benchmark, if the fit has several. Default: the first.</source>
<translation>Celui à caler, si l'ajustement en a plusieurs. Par défaut : le premier.</translation>
</message>
<message>
<source>Indicator of the figures</source>
<translation>Indicateur des chiffres</translation>
</message>
<message>
<source>Needed only if the table has several, and calls this one by another name than the fit does.</source>
<translation>Nécessaire seulement si la table en a plusieurs, et nomme celui-ci autrement que l'ajustement.</translation>
</message>
<message>
<source>benchmarked</source>
<translation>calé</translation>
</message>
<message>
<source>Change over time</source>
<translation>Évolution dans le temps</translation>
</message>
<message>
<source>trend, progress, improvement, decline, annual rate, target, goal, SDG, rounds, years</source>
<translation>tendance, progrès, amélioration, baisse, taux annuel, cible, objectif, ODD, vagues, années</translation>
</message>
<message>
<source>Shows where an indicator fell or rose between two times, and each area's chance of meeting a target.

It needs one fit of all rounds, made with a time field. The result is the later estimate minus the earlier one, with its own limits, the change per year and the chance of a fall.

For a target in the future, let the model predict that year. For larger areas, aggregate the fit first.</source>
<translation>Montre où un indicateur a baissé ou augmenté entre deux périodes, et la probabilité pour chaque zone d'atteindre une cible.

Il faut un seul ajustement de toutes les vagues, réalisé avec un champ de période. Le résultat est l'estimation finale moins l'estimation initiale, avec ses propres bornes, l'évolution par an et la probabilité d'une baisse.

Pour une cible future, faites prédire cette année-là par le modèle. Pour des zones plus grandes, agrégez d'abord l'ajustement.</translation>
</message>
<message>
<source>The areas that the fit was made for, to get a map.</source>
<translation>Les zones pour lesquelles l'ajustement a été fait, pour obtenir une carte.</translation>
</message>
<message>
<source>Earlier time</source>
<translation>Période initiale</translation>
</message>
<message>
<source>Such as 2014. Default: the first with data.</source>
<translation>Par exemple 2014. Par défaut : la première avec des données.</translation>
</message>
<message>
<source>Later time</source>
<translation>Période finale</translation>
</message>
<message>
<source>Such as 2022. Default: the last with data.</source>
<translation>Par exemple 2022. Par défaut : la dernière avec des données.</translation>
</message>
<message>
<source>Target</source>
<translation>Cible</translation>
</message>
<message>
<source>A level to reach, in the indicator's unit: 20% is 0.2. “p_target” is the chance of meeting it.</source>
<translation>Un niveau à atteindre, dans l'unité de l'indicateur : 20 % s'écrit 0.2. « p_target » est la probabilité de l'atteindre.</translation>
</message>
<message>
<source>Year of the target</source>
<translation>Année de la cible</translation>
</message>
<message>
<source>One of the fit's times, which may be projected. Default: the later time.</source>
<translation>L'une des périodes de l'ajustement, éventuellement projetée. Par défaut : la période finale.</translation>
</message>
<message>
<source>The target is met by values</source>
<translation>La cible est atteinte par les valeurs</translation>
</message>
<message>
<source>Automatic takes the indicator's own direction, or else the one from the earlier level to the target.</source>
<translation>Le mode automatique prend le sens propre à l'indicateur, ou sinon celui qui va du niveau initial vers la cible.</translation>
</message>
<message>
<source>At or below it</source>
<translation>Inférieures ou égales</translation>
</message>
<message>
<source>At or above it</source>
<translation>Supérieures ou égales</translation>
</message>
<message>
<source>The areas with the change, its limits and its chances.</source>
<translation>Les zones, avec l'évolution, ses bornes et ses probabilités.</translation>
</message>
<message>
<source>total fertility rate, TFR, under-five mortality, infant mortality, U5MR</source>
<translation>indice synthétique de fécondité, ISF, mortalité infanto-juvénile, mortalité infantile, moins de cinq ans, U5MR</translation>
</message>
<message>
<source>Turns a fit by age band into a total fertility rate, or a mortality rate.

Use it after estimating a rate from “DHS indicator” with “band” as a group. Bands in years, such as 15-19, give births per woman. Bands in months, such as 1-2m, give the share of children who die.

For larger areas, aggregate the bands first and combine them last.</source>
<translation>Transforme un ajustement par tranche d'âge en indice synthétique de fécondité, ou en quotient de mortalité.

À utiliser après avoir estimé un taux issu de « Indicateur EDS » avec « band » comme groupe. Des tranches en années, comme 15-19, donnent le nombre d'enfants par femme. Des tranches en mois, comme 1-2m, donnent la proportion d'enfants qui décèdent.

Pour des zones plus grandes, agrégez d'abord les tranches, et combinez-les en dernier.</translation>
</message>
<message>
<source>Group field of the bands</source>
<translation>Champ de groupe des tranches</translation>
</message>
<message>
<source>As it is named in the fit.</source>
<translation>Tel qu'il est nommé dans l'ajustement.</translation>
</message>
<message>
<source>The one to combine, if the fit has several. Default: the first.</source>
<translation>Celui à combiner, si l'ajustement en a plusieurs. Par défaut : le premier.</translation>
</message>
<message>
<source>For the bands of infant mortality: that rate minus the neonatal one, as in DHS reports.</source>
<translation>Pour les tranches d'âge de la mortalité infantile : ce quotient moins le quotient néonatal, comme dans les rapports EDS.</translation>
</message>
<message>
<source>Compare fits</source>
<translation>Comparer des ajustements</translation>
</message>
<message>
<source>model choice, side by side, WAIC, DIC, CPO, sensitivity</source>
<translation>choix du modèle, côte à côte, WAIC, DIC, CPO, sensibilité</translation>
</message>
<message>
<source>Puts the estimates of several fits side by side, and maps where they disagree.

Use it to see whether the choice of model matters. The summary has a row per fit, with WAIC, DIC and CPO where these can be compared, and the scores of fits that were validated. The report shows it all in maps and plots. Add a fit of the direct estimates to see what each model gains.

A smaller standard error does not make a model better: a wrong model can be very sure of itself. Validate the fits first, and compare their scores.</source>
<translation>Met côte à côte les estimations de plusieurs ajustements, et cartographie leurs désaccords.

À utiliser pour voir si le choix du modèle importe. Le résumé a une ligne par ajustement, avec le WAIC, le DIC et le CPO quand ils sont comparables, et les scores des ajustements qui ont été validés. Le rapport montre le tout en cartes et en graphiques. Ajoutez un ajustement des estimations directes pour voir ce qu'apporte chaque modèle.

Une erreur type plus faible ne rend pas un modèle meilleur : un modèle faux peut être très sûr de lui. Validez d'abord les ajustements, et comparez leurs scores.</translation>
</message>
<message>
<source>Fits</source>
<translation>Ajustements</translation>
</message>
<message>
<source>Two or more .saefit files, for the same areas. Select their layers before opening the tool, and they are filled in.</source>
<translation>Au moins deux fichiers .saefit, pour les mêmes zones. Sélectionnez leurs couches avant d'ouvrir l'outil, et ils seront déjà renseignés.</translation>
</message>
<message>
<source>The areas that the fits were made for. Polygons give a map.</source>
<translation>Les zones pour lesquelles les ajustements ont été faits. Des polygones donnent une carte.</translation>
</message>
<message>
<source>The larger area that contains each area. The report groups the intervals by it.</source>
<translation>La zone plus grande qui contient chaque zone. Le rapport regroupe les intervalles selon celle-ci.</translation>
</message>
<message>
<source>Fits by area</source>
<translation>Ajustements par zone</translation>
</message>
<message>
<source>Each fit's estimate and error, and the spread between the estimates.</source>
<translation>L'estimation et l'erreur de chaque ajustement, et l'étendue des estimations.</translation>
</message>
<message>
<source>Summary of the fits</source>
<translation>Résumé des ajustements</translation>
</message>
<message>
<source>A row per fit.</source>
<translation>Une ligne par ajustement.</translation>
</message>
<message>
<source>One web page with the fits' maps on one scale, their intervals, scatter plots and CVs.</source>
<translation>Une page web avec les cartes des ajustements sur une même échelle, leurs intervalles, des nuages de points et les CV.</translation>
</message>
<message>
<source>Estimate {number} ({name})</source>
<translation>Estimation {number} ({name})</translation>
</message>
<message>
<source>Standard error {number} ({name})</source>
<translation>Erreur type {number} ({name})</translation>
</message>
<message>
<source>contrast, difference, change, trend, gender gap, inequality, urban rural, two surveys</source>
<translation>contraste, différence, évolution, tendance, écart entre les sexes, inégalité, urbain rural, deux enquêtes</translation>
</message>
<message>
<source>Compares two groups of one fit, such as women and men, or two fits, such as two survey years.

Use it instead of subtracting two layers: it gives the gap's own interval, and the chance that it passes a threshold. The result is the first minus the second, or the first divided by the second. Two fits are taken as independent.</source>
<translation>Compare deux groupes d'un ajustement, comme les femmes et les hommes, ou deux ajustements, comme deux années d'enquête.

À utiliser au lieu de soustraire deux couches : l'outil donne l'intervalle propre à l'écart, et la probabilité qu'il dépasse un seuil. Le résultat est le premier moins le second, ou le premier divisé par le second. Deux ajustements sont supposés indépendants.</translation>
</message>
<message>
<source>First group</source>
<translation>Premier groupe</translation>
</message>
<message>
<source>Second fit</source>
<translation>Second ajustement</translation>
</message>
<message>
<source>Leave it empty to compare within one fit.</source>
<translation>Laissez vide pour comparer au sein d'un même ajustement.</translation>
</message>
<message>
<source>Second group</source>
<translation>Second groupe</translation>
</message>
<message>
<source>The areas that the fits were made for.</source>
<translation>Les zones pour lesquelles les ajustements ont été faits.</translation>
</message>
<message>
<source>A gap is in the indicator's unit. A ratio of 2 means twice as high.</source>
<translation>Un écart est dans l'unité de l'indicateur. Un ratio de 2 signifie deux fois plus élevé.</translation>
</message>
<message>
<source>Gap: first minus second</source>
<translation>Écart : premier moins second</translation>
</message>
<message>
<source>Ratio: first divided by second</source>
<translation>Ratio : premier divisé par le second</translation>
</message>
<message>
<source>“p_exceed” is the chance of being above it. Default: no difference, so 0 for a gap and 1 for a ratio.</source>
<translation>« p_exceed » est la probabilité de le dépasser. Par défaut : aucune différence, soit 0 pour un écart et 1 pour un ratio.</translation>
</message>
<message>
<source>First indicator</source>
<translation>Premier indicateur</translation>
</message>
<message>
<source>Default: the fit's first.</source>
<translation>Par défaut : le premier de l'ajustement.</translation>
</message>
<message>
<source>Second indicator</source>
<translation>Second indicateur</translation>
</message>
<message>
<source>Default: the same as the first, or the second fit's only one.</source>
<translation>Par défaut : le même que le premier, ou l'unique indicateur du second ajustement.</translation>
</message>
<message>
<source>First time</source>
<translation>Première période</translation>
</message>
<message>
<source>Second time</source>
<translation>Seconde période</translation>
</message>
<message>
<source>Default: the same as the first, or the second fit's last with data.</source>
<translation>Par défaut : la même que la première, ou la dernière avec des données du second ajustement.</translation>
</message>
<message>
<source>Contrast</source>
<translation>Contraste</translation>
</message>
<message>
<source>The areas with the gap or ratio, its limits and its chance.</source>
<translation>Les zones avec l'écart ou le ratio, ses bornes et sa probabilité.</translation>
</message>
<message>
<source>The draws of the contrast, to rank the areas by it.</source>
<translation>Les tirages du contraste, pour classer les zones selon celui-ci.</translation>
</message>
<message>
<source>Gap</source>
<translation>Écart</translation>
</message>
<message>
<source>Chance of being above {bar}</source>
<translation>Probabilité de dépasser {bar}</translation>
</message>
<message>
<source>First: {name}</source>
<translation>Premier : {name}</translation>
</message>
<message>
<source>Second: {name}</source>
<translation>Second : {name}</translation>
</message>
<message>
<source>Thresholds and ranks</source>
<translation>Seuils et rangs</translation>
</message>
<message>
<source>exceedance, probability, target, priority, ranking, top, worst, people affected</source>
<translation>dépassement, probabilité, cible, priorité, classement, premiers, derniers, personnes concernées</translation>
</message>
<message>
<source>Gives each area's chance of passing a threshold, its rank with limits, and the people affected.

Use it to choose areas for a programme. A map of estimates hides how easily two areas could swap places; here you see which areas almost certainly pass, and which ranks are not clearly different. Without a threshold, each area is compared with its parent, or with the whole country.</source>
<translation>Donne pour chaque zone la probabilité de franchir un seuil, son rang avec ses bornes, et le nombre de personnes concernées.

À utiliser pour choisir les zones d'un programme. Une carte des estimations cache avec quelle facilité deux zones pourraient changer de place ; ici, vous voyez lesquelles franchissent presque certainement le seuil, et quels rangs ne diffèrent pas nettement. Sans seuil, chaque zone est comparée à sa zone parente, ou à l'ensemble du pays.</translation>
</message>
<message>
<source>In the indicator's unit: 30% is 0.3. Leave it empty to compare with the parent or the country.</source>
<translation>Dans l'unité de l'indicateur : 30 % s'écrit 0.3. Laissez vide pour comparer à la zone parente ou au pays.</translation>
</message>
<message>
<source>Look for</source>
<translation>Rechercher</translation>
</message>
<message>
<source>Choose low values for an indicator such as vaccination, where a low value is bad.</source>
<translation>Choisissez les valeurs faibles pour un indicateur comme la vaccination, où une valeur faible est défavorable.</translation>
</message>
<message>
<source>High values: above the threshold, highest ranks first</source>
<translation>Valeurs élevées : au-dessus du seuil, la plus élevée en premier</translation>
</message>
<message>
<source>Low values: below the threshold, lowest ranks first</source>
<translation>Valeurs faibles : sous le seuil, la plus faible en premier</translation>
</message>
<message>
<source>Without a threshold, each area is compared with this larger area.</source>
<translation>Sans seuil, chaque zone est comparée à cette zone plus grande.</translation>
</message>
<message>
<source>People whom the indicator is about. Default: those saved in the fit.</source>
<translation>La population sur laquelle porte l'indicateur. Par défaut : celle enregistrée dans l'ajustement.</translation>
</message>
<message>
<source>Size of the top group</source>
<translation>Taille du groupe de tête</translation>
</message>
<message>
<source>A whole number from 1 up. “p_top” is the chance of ranking among this many.</source>
<translation>Un entier à partir de 1. « p_top » est la probabilité de figurer dans un groupe de tête de cette taille.</translation>
</message>
<message>
<source>Chances and ranks</source>
<translation>Probabilités et rangs</translation>
</message>
<message>
<source>The areas with their estimate, chance and rank.</source>
<translation>Les zones avec leur estimation, leur probabilité et leur rang.</translation>
</message>
<message>
<source>Mean rank (1 is the lowest)</source>
<translation>Rang moyen (1 pour la valeur la plus faible)</translation>
</message>
<message>
<source>Mean rank (1 is the highest)</source>
<translation>Rang moyen (1 pour la valeur la plus élevée)</translation>
</message>
<message>
<source>Rank: lower {level}% limit</source>
<translation>Rang : borne inférieure à {level} %</translation>
</message>
<message>
<source>Rank: upper {level}% limit</source>
<translation>Rang : borne supérieure à {level} %</translation>
</message>
<message>
<source>Chance of ranking in the first {count}</source>
<translation>Probabilité de figurer parmi les {count} premières</translation>
</message>
<message>
<source>People with the outcome</source>
<translation>Personnes concernées</translation>
</message>
<message>
<source>People: lower {level}% limit</source>
<translation>Personnes : borne inférieure à {level} %</translation>
</message>
<message>
<source>People: upper {level}% limit</source>
<translation>Personnes : borne supérieure à {level} %</translation>
</message>
<message>
<source>its parent</source>
<translation>sa zone parente</translation>
</message>
<message>
<source>all areas together</source>
<translation>l'ensemble des zones</translation>
</message>
<message>
<source>Chance of being below {bar}</source>
<translation>Probabilité d'être plus bas que {bar}</translation>
</message>
<message>
<source>PDF atlas</source>
<translation>Atlas PDF</translation>
</message>
<message>
<source>For print: key findings, a map per indicator, a profile per area, tables and the method.</source>
<translation>Pour l'impression : faits marquants, une carte par indicateur, un profil par zone, tableaux et méthode.</translation>
</message>
<message>
<source>PDF files</source>
<translation>Fichiers PDF</translation>
</message>
<message>
<source>Web atlas</source>
<translation>Atlas web</translation>
</message>
<message>
<source>One page that works offline, also on a phone.</source>
<translation>Une seule page qui fonctionne hors ligne, y compris sur téléphone.</translation>
</message>
<message>
<source>Excel tables</source>
<translation>Tableaux Excel</translation>
</message>
<message>
<source>Every published figure, with its limits, flag and note.</source>
<translation>Chaque chiffre publié, avec ses bornes, sa mention de qualité et sa note.</translation>
</message>
<message>
<source>Excel workbooks</source>
<translation>Classeurs Excel</translation>
</message>
<message>
<source>QGIS project</source>
<translation>Projet QGIS</translation>
</message>
<message>
<source>The layers and layouts of the PDF atlas, in one file that opens without this plugin.</source>
<translation>Les couches et mises en page de l'atlas PDF, dans un seul fichier qui s'ouvre sans cette extension.</translation>
</message>
<message>
<source>QGIS projects</source>
<translation>Projets QGIS</translation>
</message>
<message>
<source>Publish an atlas</source>
<translation>Publier un atlas</translation>
</message>
<message>
<source>atlas, pdf, print, layout, web, html, excel, xlsx, profiles, release, project</source>
<translation>atlas, pdf, impression, mise en page, web, html, excel, xlsx, profils, diffusion, projet</translation>
</message>
<message>
<source>Turns fits into a publication: a PDF atlas, a web atlas, Excel tables and a QGIS project.

All four show the same figures, for the areas, their parents and the nation. Unreliable estimates, and figures from very few respondents, are in none of them. Without polygons there are profiles and tables, but no maps.</source>
<translation>Transforme des ajustements en publication : un atlas PDF, un atlas web, des tableaux Excel et un projet QGIS.

Tous les quatre présentent les mêmes chiffres, pour les zones, leurs zones parentes et le pays. Les estimations non fiables, et les chiffres issus de très peu de personnes enquêtées, ne figurent dans aucun. Sans polygones, il y a des profils et des tableaux, mais pas de cartes.</translation>
</message>
<message>
<source>All the fits in it are published. Choose this, or single fits, or both.</source>
<translation>Tous les ajustements qu'il contient sont publiés. Choisissez un dossier, des ajustements isolés, ou les deux.</translation>
</message>
<message>
<source>The .saefit files, in the order in which to publish them.</source>
<translation>Les fichiers .saefit, dans l'ordre de publication.</translation>
</message>
<message>
<source>The areas that the fits were made for. Polygons give maps.</source>
<translation>Les zones pour lesquelles les ajustements ont été réalisés. Des polygones donnent des cartes.</translation>
</message>
<message>
<source>What readers call each area. Default: the names in the fits.</source>
<translation>Le nom de chaque zone pour les lecteurs. Par défaut : les noms figurant dans les ajustements.</translation>
</message>
<message>
<source>The name of the larger area that contains each area.</source>
<translation>Le nom de la zone plus grande qui contient chaque zone.</translation>
</message>
<message>
<source>Used to average the areas into larger ones, for fits that hold no population.</source>
<translation>Sert à faire la moyenne des zones au sein de zones plus grandes, pour les ajustements sans population.</translation>
</message>
<message>
<source>Title</source>
<translation>Titre</translation>
</message>
<message>
<source>The title of the publication, for its cover and every page.</source>
<translation>Le titre de la publication, pour sa couverture et chaque page.</translation>
</message>
<message>
<source>Source</source>
<translation>Source</translation>
</message>
<message>
<source>The office and the survey. It is printed under every map.</source>
<translation>L'institut et l'enquête. Imprimée sous chaque carte.</translation>
</message>
<message>
<source>Logo</source>
<translation>Logo</translation>
</message>
<message>
<source>A picture for the cover and the web atlas.</source>
<translation>Une image pour la couverture et l'atlas web.</translation>
</message>
<message>
<source>Language</source>
<translation>Langue</translation>
</message>
<message>
<source>The language of the publication. Your own titles, labels and names are not translated.</source>
<translation>La langue de la publication. Vos propres titres, libellés et noms ne sont pas traduits.</translation>
</message>
<message>
<source>Same as QGIS</source>
<translation>Comme QGIS</translation>
</message>
<message>
<source>Withhold unreliable estimates</source>
<translation>Ne pas diffuser les estimations non fiables</translation>
</message>
<message>
<source>If this is unticked they are shown, and marked as unreliable.</source>
<translation>Si la case est décochée, elles sont affichées et signalées comme non fiables.</translation>
</message>
<message>
<source>Name of all the areas together</source>
<translation>Nom de l'ensemble des zones</translation>
</message>
<message>
<source>Such as the country's name. Default: “All areas”.</source>
<translation>Par exemple le nom du pays. Par défaut : « Ensemble des zones ».</translation>
</message>
<message>
<source>Publish counts</source>
<translation>Publier les effectifs</translation>
</message>
<message>
<source>A count is a share times the fit's population, which must be the people whom the indicator is about.</source>
<translation>Un effectif est une proportion multipliée par la population de l'ajustement, qui doit être celle sur laquelle porte l'indicateur.</translation>
</message>
<message>
<source>Publish counts also where indicators share a population</source>
<translation>Publier les effectifs même si des indicateurs ont la même population</translation>
</message>
<message>
<source>Print a profile of each area</source>
<translation>Imprimer un profil de chaque zone</translation>
</message>
<message>
<source>A page for each area, in the PDF atlas and the QGIS project.</source>
<translation>Une page par zone, dans l'atlas PDF et le projet QGIS.</translation>
</message>
<message>
<source>There is nothing to make. Choose a file for at least one of the outputs.</source>
<translation>Il n'y a rien à produire. Choisissez un fichier pour au moins une des sorties.</translation>
</message>
<message>
<source>The project's name must end in .qgz, since only such a file can hold its data.</source>
<translation>Le nom du projet doit se terminer par .qgz, car seul un tel fichier peut contenir ses données.</translation>
</message>
<message>
<source>publish, html, print, excel, xlsx, methods, diagnostics</source>
<translation>publier, html, imprimer, excel, xlsx, méthodes, diagnostics</translation>
</message>
<message>
<source>Turns a fit into a report that your methodologists can check, and into Excel tables to publish.

The report is one web page. It opens with a plain verdict and any warnings, followed by maps, plots, the table with its flags, and a paragraph on the method with its sources and exact settings.</source>
<translation>Transforme un ajustement en un rapport que vos méthodologues peuvent vérifier, et en tableaux Excel à publier.

Le rapport tient en une page web. Il s'ouvre sur un verdict clair et les éventuels avertissements, suivis des cartes, des graphiques, du tableau avec ses mentions de qualité et d'un paragraphe sur la méthode, avec ses sources et ses réglages exacts.</translation>
</message>
<message>
<source>The areas that the fit was made for. Polygons give maps.</source>
<translation>Les zones pour lesquelles l'ajustement a été fait. Des polygones donnent des cartes.</translation>
</message>
<message>
<source>Shown beside the id. Default: the first field that looks like names.</source>
<translation>Affiché à côté de l'identifiant. Par défaut : le premier champ qui semble contenir des noms.</translation>
</message>
<message>
<source>Default: the indicator's name.</source>
<translation>Par défaut : le nom de l'indicateur.</translation>
</message>
<message>
<source>The one to report, if the fit has several. Default: the first.</source>
<translation>Celui à présenter, si l'ajustement en a plusieurs. Par défaut : le premier.</translation>
</message>
<message>
<source>Leave unreliable estimates out of the Excel tables</source>
<translation>Omettre les estimations non fiables des tableaux Excel</translation>
</message>
<message>
<source>Their rows stay, with the flag and the sample size. Figures from fewer than three respondents are left out too, also from the web page.</source>
<translation>Leurs lignes restent, avec l'indicateur de qualité et la taille d'échantillon. Les chiffres issus de moins de trois personnes enquêtées sont aussi omis, y compris de la page web.</translation>
</message>
<message>
<source>The estimates, all indicators and groups, and the method, on a sheet each.</source>
<translation>Les estimations, tous les indicateurs et groupes, et la méthode, chacun sur une feuille.</translation>
</message>
<message>
<source>Prediction</source>
<translation>Prédiction</translation>
</message>
<message>
<source>Standard error of the prediction</source>
<translation>Erreur type de la prédiction</translation>
</message>
<message>
<source>Prediction minus direct estimate</source>
<translation>Prédiction moins estimation directe</translation>
</message>
<message>
<source>Lower end of the 95% range</source>
<translation>Bas de la fourchette à 95 %</translation>
</message>
<message>
<source>Upper end of the 95% range</source>
<translation>Haut de la fourchette à 95 %</translation>
</message>
<message>
<source>Standard errors by which the survey is above the model</source>
<translation>Enquête moins modèle, en erreurs types</translation>
</message>
<message>
<source>Fold</source>
<translation>Bloc</translation>
</message>
<message>
<source>Validate a fit</source>
<translation>Valider un ajustement</translation>
</message>
<message>
<source>cross-validation, leave one out, check, coverage, bias, log score, diagnostics</source>
<translation>validation croisée, leave one out, vérification, couverture, biais, score logarithmique, diagnostics</translation>
</message>
<message>
<source>Tests a model: leaves areas out, fits it again, and compares its predictions with their direct estimates.

Use it before you publish. The map shows where the model misses, and the new fit carries the verdict to the report. A fit holds no survey rows, so give the survey or the direct estimates again, and the areas with their covariates.

It can find bias or a wrong model. It can't show that the limits are wide enough.

For a fit made with a census, give the census too. Without it, the estimates are compared with the direct ones without leaving any area out, which is a weaker test.</source>
<translation>Teste un modèle : met des zones de côté, le réajuste, et compare ses prédictions à leurs estimations directes.

À utiliser avant de publier. La carte montre où le modèle se trompe, et le nouvel ajustement transmet le verdict au rapport. Un ajustement ne contient aucune ligne d'enquête : fournissez donc à nouveau l'enquête ou les estimations directes, et les zones avec leurs covariables.

L'outil peut déceler un biais ou un modèle erroné. Il ne peut pas montrer que les intervalles sont assez larges.

Pour un ajustement réalisé avec un recensement, fournissez aussi celui-ci. Sinon, les estimations sont comparées telles quelles aux estimations directes, ce qui est un test moins exigeant.</translation>
</message>
<message>
<source>For a fit that was made from a survey: the same survey.</source>
<translation>Pour un ajustement issu d'une enquête : la même enquête.</translation>
</message>
<message>
<source>For an area-level fit: the table that it was made from.</source>
<translation>Pour un ajustement au niveau des zones : la table dont il est issu.</translation>
</message>
<message>
<source>If the fit was made with a census: the same census.</source>
<translation>Si l'ajustement a été réalisé avec un recensement : le même recensement.</translation>
</message>
<message>
<source>For indirect estimates by groups: the table that they were made with.</source>
<translation>Pour des estimations indirectes par groupes : la table qui a servi à les produire.</translation>
</message>
<message>
<source>If the fit was made with cluster points: the same points.</source>
<translation>Si l'ajustement a été fait avec des points de grappes : les mêmes points.</translation>
</message>
<message>
<source>The areas that the fit was made for, with its covariates.</source>
<translation>Les zones pour lesquelles l'ajustement a été fait, avec ses covariables.</translation>
</message>
<message>
<source>What to leave out</source>
<translation>Éléments à mettre de côté</translation>
</message>
<message>
<source>Leaving out areas tests the map. Leaving out the last round tests a prediction of later times, and needs three rounds.</source>
<translation>Mettre des zones de côté teste la carte. Mettre de côté la dernière vague teste la prédiction de périodes ultérieures, et exige trois vagues.</translation>
</message>
<message>
<source>Areas, with all their rounds</source>
<translation>Des zones, avec toutes leurs vagues</translation>
</message>
<message>
<source>The last round</source>
<translation>La dernière vague</translation>
</message>
<message>
<source>Only for a guided fit of the first release: the distance that it was made with.</source>
<translation>Seulement pour un ajustement guidé de la première version : la distance avec laquelle il a été produit.</translation>
</message>
<message>
<source>It has no effect here: the fit records this choice.</source>
<translation>Sans effet ici : l'ajustement enregistre ce choix.</translation>
</message>
<message>
<source>Validation by area</source>
<translation>Validation par zone</translation>
</message>
<message>
<source>Each area's prediction beside its direct estimate.</source>
<translation>La prédiction de chaque zone à côté de son estimation directe.</translation>
</message>
<message>
<source>The same fit with its validation, for the report and for comparisons.</source>
<translation>Le même ajustement avec sa validation, pour le rapport et les comparaisons.</translation>
</message>
<message>
<source>A row for each area and time that was scored.</source>
<translation>Une ligne par zone et période évaluées.</translation>
</message>
<message>
<source>Whether the model passed</source>
<translation>Réussite ou non du modèle</translation>
</message>
<message>
<source>From a survey, its cluster points and polygons to smoothed estimates for every area and its parent. It places the clusters, computes direct estimates, fits a spatial Fay-Herriot model and aggregates it.</source>
<translation>D'une enquête, des points de ses grappes et de polygones à des estimations lissées pour chaque zone et sa zone parente. Le modèle affecte les grappes, calcule les estimations directes, ajuste un modèle de Fay-Herriot spatial et l'agrège.</translation>
</message>
<message>
<source>From a survey, its cluster points, polygons and rasters to estimates that allow for over-sampled towns. It finds each area's population and urban share, places the clusters, fits a unit-level model with an urban term and aggregates it.</source>
<translation>D'une enquête, des points de ses grappes, de polygones et de rasters à des estimations qui tiennent compte de la surreprésentation des villes. Le modèle détermine la population et la part urbaine de chaque zone, affecte les grappes, ajuste un modèle au niveau des unités avec un terme urbain et l'agrège.</translation>
</message>
<message>
<source>Ready-made models</source>
<translation>Modèles prêts à l'emploi</translation>
</message>
<message>
<source>{level}% limits</source>
<translation>Bornes à {level} %</translation>
</message>
<message>
<source>Range of published areas</source>
<translation>Étendue des zones publiées</translation>
</message>
<message>
<source>The thin black line is the overall figure.</source>
<translation>Le trait noir fin indique le chiffre d'ensemble.</translation>
</message>
<message>
<source>Clearly below {name}</source>
<translation>Nettement inférieur à {name}</translation>
</message>
<message>
<source>No clear difference from {name}</source>
<translation>Pas d'écart net avec {name}</translation>
</message>
<message>
<source>Clearly above {name}</source>
<translation>Nettement supérieur à {name}</translation>
</message>
<message>
<source>Clearly below the overall figure</source>
<translation>Nettement inférieur à l'ensemble</translation>
</message>
<message>
<source>No clear difference from the overall figure</source>
<translation>Pas d'écart net avec l'ensemble</translation>
</message>
<message>
<source>Clearly above the overall figure</source>
<translation>Nettement supérieur à l'ensemble</translation>
</message>
<message>
<source>Profile: {name}</source>
<translation>Profil : {name}</translation>
</message>
<message>
<source>Rows shown: {count} of {total}.</source>
<translation>Lignes affichées : {count} sur {total}.</translation>
</message>
<message>
<source>No area has such a name.</source>
<translation>Aucune zone ne porte ce nom.</translation>
</message>
<message>
<source>Orange marks are the direct estimates.</source>
<translation>En orange, les estimations directes.</translation>
</message>
<message>
<source>To see the maps and tables, open this file in a web browser with JavaScript on.</source>
<translation>Pour voir les cartes et les tableaux, ouvrez ce fichier dans un navigateur avec JavaScript activé.</translation>
</message>
<message>
<source>Show</source>
<translation>Afficher</translation>
</message>
<message>
<source>Find an area</source>
<translation>Chercher une zone</translation>
</message>
<message>
<source>Zoom in</source>
<translation>Zoom avant</translation>
</message>
<message>
<source>Zoom out</source>
<translation>Zoom arrière</translation>
</message>
<message>
<source>Whole map</source>
<translation>Carte entière</translation>
</message>
<message>
<source>Arrow keys move between areas, Enter opens a profile, and + and - zoom.</source>
<translation>Flèches : changer de zone ; Entrée : ouvrir un profil ; + et - : zoomer.</translation>
</message>
<message>
<source>Clear the selection</source>
<translation>Effacer la sélection</translation>
</message>
<message>
<source>Choose an area to see its profile.</source>
<translation>Choisissez une zone pour voir son profil.</translation>
</message>
<message>
<source>Show more</source>
<translation>Afficher plus</translation>
</message>
<message>
<source>Warnings</source>
<translation>Avertissements</translation>
</message>
<message>
<source>Maps and plots need the Python package matplotlib.</source>
<translation>Les cartes et les graphiques exigent le paquet Python matplotlib.</translation>
</message>
<message>
<source>Why this model</source>
<translation>Pourquoi ce modèle</translation>
</message>
<message>
<source>Over time</source>
<translation>Au fil du temps</translation>
</message>
<message>
<source>These estimates were aggregated or adjusted. Some checks of their model are only in the report of the fit that the estimator saved.</source>
<translation>Ces estimations ont été agrégées ou corrigées. Certaines vérifications de leur modèle ne figurent que dans le rapport de l'ajustement enregistré par l'estimateur.</translation>
</message>
<message>
<source>Parents, averaged from their areas</source>
<translation>Zones parentes, par moyenne de leurs zones</translation>
</message>
<message>
<source>Validation</source>
<translation>Validation</translation>
</message>
<message>
<source>Convergence</source>
<translation>Convergence</translation>
</message>
<message>
<source>Parameters</source>
<translation>Paramètres</translation>
</message>
<message>
<source>Estimates by area</source>
<translation>Estimations par zone</translation>
</message>
<message>
<source>Notes from the run</source>
<translation>Notes de l'exécution</translation>
</message>
<message>
<source>Annex: exact settings and all diagnostics</source>
<translation>Annexe : réglages exacts et tous les diagnostics</translation>
</message>
<message>
<source>Exact settings</source>
<translation>Réglages exacts</translation>
</message>
<message>
<source>All diagnostics</source>
<translation>Tous les diagnostics</translation>
</message>
</context>
</TS>
