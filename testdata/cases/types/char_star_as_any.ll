; ModuleID = 'testdata/cases/types/char_star_as_any.c'
source_filename = "testdata/cases/types/char_star_as_any.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.entry = type { ptr }
%struct.job = type { i64, ptr }

@entry = dso_local global %struct.entry zeroinitializer, align 8, !dbg !0
@result = dso_local global i32 0, align 4, !dbg !24
@job = dso_local global %struct.job zeroinitializer, align 8, !dbg !20
@current = dso_local global ptr null, align 8, !dbg !22

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @lookup() #0 !dbg !37 {
  %1 = load ptr, ptr @entry, align 8, !dbg !40
  ret ptr %1, !dbg !41
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !42 {
  store ptr @result, ptr getelementptr inbounds (%struct.job, ptr @job, i32 0, i32 1), align 8, !dbg !45
  store ptr @job, ptr @entry, align 8, !dbg !46
  %1 = call ptr @lookup(), !dbg !47
  store ptr %1, ptr @current, align 8, !dbg !48
  %2 = load ptr, ptr @current, align 8, !dbg !49
  %3 = getelementptr inbounds %struct.job, ptr %2, i32 0, i32 1, !dbg !50
  %4 = load ptr, ptr %3, align 8, !dbg !50
  call void @MAYALIAS(ptr noundef %4, ptr noundef @result) #2, !dbg !51
  ret i32 0, !dbg !52
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!29, !30, !31, !32, !33, !34, !35}
!llvm.ident = !{!36}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "entry", scope: !2, file: !3, line: 6, type: !26, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !19, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/types/char_star_as_any.c", directory: ".", checksumkind: CSK_MD5, checksum: "0e4b927435bffbe3f7ac9a9dab55acb7")
!4 = !{!5, !8, !11}
!5 = !DIDerivedType(tag: DW_TAG_typedef, name: "pointer", file: !3, line: 4, baseType: !6)
!6 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!7 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!8 = !DIDerivedType(tag: DW_TAG_typedef, name: "handle", file: !3, line: 5, baseType: !9)
!9 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !10, size: 64)
!10 = !DICompositeType(tag: DW_TAG_structure_type, name: "hidden", file: !3, line: 5, flags: DIFlagFwdDecl)
!11 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !12, size: 64)
!12 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "job", file: !3, line: 7, size: 128, elements: !13)
!13 = !{!14, !16}
!14 = !DIDerivedType(tag: DW_TAG_member, name: "id", scope: !12, file: !3, line: 7, baseType: !15, size: 64)
!15 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!16 = !DIDerivedType(tag: DW_TAG_member, name: "result", scope: !12, file: !3, line: 7, baseType: !17, size: 64, offset: 64)
!17 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !18, size: 64)
!18 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!19 = !{!0, !20, !22, !24}
!20 = !DIGlobalVariableExpression(var: !21, expr: !DIExpression())
!21 = distinct !DIGlobalVariable(name: "job", scope: !2, file: !3, line: 7, type: !12, isLocal: false, isDefinition: true)
!22 = !DIGlobalVariableExpression(var: !23, expr: !DIExpression())
!23 = distinct !DIGlobalVariable(name: "current", scope: !2, file: !3, line: 8, type: !8, isLocal: false, isDefinition: true)
!24 = !DIGlobalVariableExpression(var: !25, expr: !DIExpression())
!25 = distinct !DIGlobalVariable(name: "result", scope: !2, file: !3, line: 9, type: !18, isLocal: false, isDefinition: true)
!26 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "entry", file: !3, line: 6, size: 64, elements: !27)
!27 = !{!28}
!28 = !DIDerivedType(tag: DW_TAG_member, name: "data", scope: !26, file: !3, line: 6, baseType: !5, size: 64)
!29 = !{i32 7, !"Dwarf Version", i32 5}
!30 = !{i32 2, !"Debug Info Version", i32 3}
!31 = !{i32 1, !"wchar_size", i32 4}
!32 = !{i32 8, !"PIC Level", i32 2}
!33 = !{i32 7, !"PIE Level", i32 2}
!34 = !{i32 7, !"uwtable", i32 2}
!35 = !{i32 7, !"frame-pointer", i32 2}
!36 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!37 = distinct !DISubprogram(name: "lookup", scope: !3, file: !3, line: 10, type: !38, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!38 = !DISubroutineType(types: !39)
!39 = !{!5}
!40 = !DILocation(line: 10, column: 42, scope: !37)
!41 = !DILocation(line: 10, column: 29, scope: !37)
!42 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 11, type: !43, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!43 = !DISubroutineType(types: !44)
!44 = !{!18}
!45 = !DILocation(line: 12, column: 14, scope: !42)
!46 = !DILocation(line: 13, column: 14, scope: !42)
!47 = !DILocation(line: 14, column: 21, scope: !42)
!48 = !DILocation(line: 14, column: 11, scope: !42)
!49 = !DILocation(line: 15, column: 27, scope: !42)
!50 = !DILocation(line: 15, column: 37, scope: !42)
!51 = !DILocation(line: 15, column: 3, scope: !42)
!52 = !DILocation(line: 16, column: 1, scope: !42)
