import { around, skewed } from '../../../fields/values/numbers.ts';
import { catalog } from '../catalog.ts';

const TEST = '(lab|lab_test|test|observation|analyte|result|loinc)';

export const HEALTH = [
  catalog(
    'diagnosis icd icd10 condition',
    [
      '(diagnosis|condition|icd|icd10)_code icd icd10',
      '(diagnosis|condition|icd|icd10)(_name|(_code)?_(description|text|display))?',
      '(diagnosis|condition)_(code_|coding_)?system',
    ],
    ['I10', 'Essential hypertension', 'ICD-10'],
    ['E11.9', 'Type 2 diabetes', 'ICD-10'],
    ['E78.5', 'Hyperlipidemia', 'ICD-10'],
    ['J45.909', 'Asthma', 'ICD-10'],
    ['J18.9', 'Pneumonia', 'ICD-10'],
    ['M54.50', 'Low back pain', 'ICD-10'],
    ['N39.0', 'Urinary tract infection', 'ICD-10'],
    ['G43.909', 'Migraine', 'ICD-10'],
  ),
  catalog(
    'procedure cpt',
    ['(procedure|cpt)_code cpt', '(procedure|cpt)(_name|_description|_display)?'],
    ['99213', 'Office visit'],
    ['93000', 'Electrocardiogram'],
    ['71046', 'Chest X-ray'],
    ['45378', 'Colonoscopy'],
    ['97110', 'Physical therapy'],
    ['77067', 'Mammogram'],
  ),
  catalog(
    'medication drug prescription medicine',
    [
      '(medication|drug|medicine)(_name|_display)?',
      'dose dosage strength',
      '((administration|medication|dosage)_)?route',
      '(drug|therapeutic)_class',
    ],
    ['Lisinopril', '10 mg', 'oral', 'ACE inhibitor'],
    ['Metformin', '500 mg', 'oral', 'Biguanide'],
    ['Atorvastatin', '20 mg', 'oral', 'Statin'],
    ['Amoxicillin', '500 mg', 'oral', 'Antibiotic'],
    ['Albuterol', '90 mcg', 'inhaled|inhalation', 'Bronchodilator'],
    ['Ceftriaxone', '1 g', 'intravenous|iv', 'Antibiotic'],
  ),
  catalog(
    'lab laboratory specimen loinc analyte reference_range',
    [
      `${TEST}(_code)?_(display|description) ${TEST}(_name|_type) lab_test test analyte`,
      `${TEST}_code loinc`,
      `${TEST}_(code_|coding_)?system`,
      '((result|value)_)?units?',
      '(reference|normal)_range',
      '(reference|normal)(_range)?_(low|min)',
      '(reference|normal)(_range)?_(high|max)',
      '((result|test|numeric)_)?value(_numeric|_number|_quantity)?',
    ],
    ['Glucose', '2345-7', 'LOINC', 'mg/dL', '70-99', 70, 99, skewed(95, 60, 240)],
    ['Hemoglobin', '718-7', 'LOINC', 'g/dL', '12-17', 12, 17, around(14, 9, 18)],
    ['Cholesterol', '2093-3', 'LOINC', 'mg/dL', '125-200', 125, 200, around(185, 110, 290)],
    ['Sodium', '2951-2', 'LOINC', 'mmol/L', '135-145', 135, 145, around(140, 130, 150)],
    ['Potassium', '2823-3', 'LOINC', 'mmol/L', '3.5-5.1', 3.5, 5.1, around(4.2, 3, 5.8)],
    ['Creatinine', '2160-0', 'LOINC', 'mg/dL', '0.6-1.2', 0.6, 1.2, skewed(1, 0.5, 4)],
    ['WBC|white_blood', '6690-2', 'LOINC', '10*9/L', '4-11', 4, 11, around(7.5, 3, 16)],
    ['Lactate', '2524-7', 'LOINC', 'mmol/L', '0.5-2.2', 0.5, 2.2, skewed(1.3, 0.3, 8)],
    ['CRP', '1988-5', 'LOINC', 'mg/L', '0-5', 0, 5, skewed(4, 0.2, 150)],
  ),
];
